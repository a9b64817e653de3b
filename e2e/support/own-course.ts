import { existsSync } from 'node:fs';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyProject } from './project-copy.ts';
import { smallCourse } from './small-course.ts';

export const ownCourseBase = '/training/di/';
export const ownCourseTitle = 'R&D </title><script>alert(1) onboarding for all our new engineers';

const team = {
  'team/di-lab.yaml': `title: ${ownCourseTitle}
logo: wide.svg
accent: #fd0
welcome: Hello <b>all</b>
base: /overruled/`,
  'team/wide.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 50">
<rect width="400" height="50"/></svg>`,
};

const folder = () => join(tmpdir(), `di-lab-own-course-${process.env.DI_LAB_TEST_RUN}`);

/** A team's own small course under a sub-path. It is built once a run, so change only a copy. */
export async function buildOwnCourse() {
  const dist = join(folder(), 'dist');
  const log = join(folder(), 'build.log');
  if (!existsSync(log)) {
    const project = await copyProject();
    try {
      await project.write({ ...smallCourse('ours'), ...team });
      const { stdout, stderr } = await project.build({
        DI_LAB_LESSONS: 'ours',
        DI_LAB_PROJECT: 'team',
        DI_LAB_BASE: 'training/di',
        // The reference links to lessons that this course does not have.
        DI_LAB_LINKS: 'warn',
      });
      await cp(project.dist, dist, { recursive: true });
      await writeFile(log, stdout + stderr);
    } finally {
      await project.remove();
    }
  }
  return { dist, buildLog: await readFile(log, 'utf8') };
}

/** Playwright's global teardown. */
export default function removeOwnCourse() {
  return rm(folder(), { recursive: true, force: true });
}
