import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { teamLessonsIn } from '../../content/course-source.ts';
import { isBelow } from '../../content/disk.ts';
import { UserError } from '../../server/user-error.ts';
import { openBuilder } from './builder.ts';
import { projectDigest, stampFile } from './built-site.ts';
import { checkReplaceable, replaceSite } from './replace-site.ts';

export interface SiteBuild {
  readonly packageRoot: string;
  /** The team's folder. Only a clone can build without one: it builds the standard site. */
  readonly project: string | undefined;
  /** A folder that is new, empty or an earlier site. A build that fails leaves it as it was. */
  readonly out: string;
  /** More `DI_LAB_…` variables for this build. */
  readonly environment?: NodeJS.ProcessEnv;
}

export async function buildSite(build: SiteBuild): Promise<void> {
  const { packageRoot, project, out, environment } = build;
  const course = project ?? packageRoot;
  if (isBelow(teamLessonsIn(course), out)) {
    throw new UserError(`${out} would be read as lessons. Choose another folder with --out.`);
  }
  // It can look like an earlier site, if one was copied there for a static host.
  if (isBelow(out, course)) {
    throw new UserError(
      `${out} holds the course itself, and building would delete it. Choose another folder with --out.`,
    );
  }
  checkReplaceable(out);
  // Taken first, so that an edit during the build counts as a change.
  const digest = project && projectDigest(packageRoot, project);
  const builder = await openBuilder(packageRoot, project);

  const workFolder = join(builder.directory, '.astro');
  await mkdir(workFolder, { recursive: true });
  const draft = await mkdtemp(join(workFolder, 'site-'));
  try {
    if ((await builder.run('build', ['--outDir', draft], environment)) !== 0) {
      throw new UserError('The build failed, so nothing was written. Its message is above.');
    }
    await writeFile(join(draft, stampFile), digest ?? '');
    await replaceSite(draft, out);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
