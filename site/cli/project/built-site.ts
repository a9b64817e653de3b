import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../../../scripts/support/digest.mjs';
import { UserError } from '../../server/user-error.ts';
import { releaseOf } from './builder.ts';
import { findProject } from './find-project.ts';

export const siteFolder = 'dist';
/** In a built site: the digest of what it was built from. */
export const stampFile = '.sources';

export function projectDigest(packageRoot: string, project: string): string {
  return digestOf(project, ['di-lab.yaml', 'lessons'], releaseOf(packageRoot));
}

/** The site that a command uses unless it is given one: the team's own, or else the bundled one. */
export function defaultSite(packageRoot: string, warn: (message: string) => void): string {
  const project = findProject();
  if (!project) return join(packageRoot, siteFolder);

  const site = join(project, siteFolder);
  if (!existsSync(join(site, 'index.html'))) {
    throw new UserError('This course has not been built yet. Run "npx di-lab build" first.');
  }
  const stamp = join(site, stampFile);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') !== projectDigest(packageRoot, project)) {
    warn(
      `warning: The course or DI Lab has changed since ${siteFolder} was built. ` +
        'Run "npx di-lab build" to bring it up to date.',
    );
  }
  return site;
}
