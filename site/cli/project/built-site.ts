import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { digestOf } from '../../../scripts/support/digest.mjs';
import { CourseError } from '../../content/course-error.ts';
import { teamLessonsIn } from '../../content/course-source.ts';
import { readConfig } from '../../content/read-config.ts';
import { UserError } from '../../server/user-error.ts';
import { classServersFile } from '../../shared/class-protocol/discovery.ts';
import { releaseOf } from './builder.ts';
import { findProject } from './find-project.ts';

export const siteFolder = 'dist';
/** In a built site: the digest of what it was built from. */
export const stampFile = '.sources';

export function projectDigest(packageRoot: string, project: string): string {
  const { file, logo } = readConfig(project);
  const paths = [file, logo?.file, teamLessonsIn(project), join(project, classServersFile)];
  const inProject = paths.flatMap((path) => (path ? relative(project, path) : []));
  return digestOf(project, inProject, releaseOf(packageRoot));
}

/** The site that a command uses unless it is given one: the team's own, or else the bundled one. */
export function defaultSite(packageRoot: string, warn: (message: string) => void): string {
  const project = findProject();
  if (!project) return join(packageRoot, siteFolder);

  const site = join(project, siteFolder);
  if (!existsSync(join(site, 'index.html'))) {
    throw new UserError('This course has not been built yet. Run "npx di-lab build" first.');
  }
  if (isOutOfDate(packageRoot, project, join(site, stampFile))) {
    warn(
      `warning: The course or DI Lab has changed since ${siteFolder} was built. ` +
        'Run "npx di-lab build" to bring it up to date.',
    );
  }
  return site;
}

function isOutOfDate(packageRoot: string, project: string, stamp: string): boolean {
  try {
    // An upload may leave out hidden files. Then there is no telling.
    return existsSync(stamp) && readFileSync(stamp, 'utf8') !== projectDigest(packageRoot, project);
  } catch (error) {
    // A half-edited configuration must not keep the last good site from being served.
    if (error instanceof CourseError) return true;
    throw error;
  }
}
