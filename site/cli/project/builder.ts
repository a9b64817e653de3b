import { existsSync, readFileSync } from 'node:fs';
import { copyFile, cp, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join, resolve } from 'node:path';
import { ensureNode } from '../../../scripts/support/node.mjs';
import { run } from '../../../scripts/support/run.mjs';
import { builderSourcesFolder, releaseFile } from '../../build/package/package-root.ts';
import { UserError } from '../../server/user-error.ts';

export const builderFolder = '.di-lab-builder';
/** Apart from the builder's node_modules, so that npm can run on this Node while it fills that. */
const nodeFolder = '.node';

/** A folder with the site's sources, in which the scripts of a clone can run. */
export interface Builder {
  readonly directory: string;
  /** Installs the build tools if they are missing, runs the script and returns its exit code. */
  run(
    script: 'install' | 'dev' | 'build',
    args?: readonly string[],
    settings?: NodeJS.ProcessEnv,
  ): Promise<number>;
}

/**
 * A clone is its own builder. The package makes one in the team's project, because Node runs no
 * TypeScript below node_modules, and because only a lockfile can fix the version of every tool.
 */
export async function openBuilder(packageRoot: string, project?: string): Promise<Builder> {
  if (isClone(packageRoot)) return builderIn(packageRoot, process.execPath, project);
  if (!project) {
    throw new UserError(
      'There is no di-lab.yaml here. Go to the folder of your course, or start one with "di-lab init".',
    );
  }
  const directory = join(project, builderFolder);
  if (releaseIn(directory) !== releaseOf(packageRoot)) await copySources(packageRoot, directory);
  for (const folder of [directory, join(directory, nodeFolder)]) {
    await copyNpmSettings(project, folder);
  }
  return builderIn(directory, await ensureNode(join(directory, nodeFolder)), project);
}

/** Differs between any two packages that build different sites. A clone has none. */
export function releaseOf(packageRoot: string): string | undefined {
  return isClone(packageRoot) ? undefined : releaseIn(join(packageRoot, builderSourcesFolder));
}

function isClone(packageRoot: string): boolean {
  return existsSync(join(packageRoot, 'astro.config.mjs'));
}

function releaseIn(directory: string): string | undefined {
  const file = join(directory, releaseFile);
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

/** The tools and their caches stay. The scripts install again if the lockfile has changed. */
async function copySources(packageRoot: string, directory: string): Promise<void> {
  console.log(`Setting up ${builderFolder} for this release of DI Lab…`);
  await mkdir(directory, { recursive: true });
  await rm(join(directory, releaseFile), { force: true });
  for (const name of await readdir(directory)) {
    if (name === 'node_modules' || name === nodeFolder) continue;
    await rm(join(directory, name), { recursive: true });
  }
  await writeFile(join(directory, '.gitignore'), '*\n');

  const sources = join(packageRoot, builderSourcesFolder);
  const release = join(sources, releaseFile);
  await cp(sources, directory, { recursive: true, filter: (path) => path !== release });
  for (const name of ['docs', 'lessons']) {
    await cp(join(packageRoot, name), join(directory, name), { recursive: true });
  }
  // Last, so that an interrupted copy is made again.
  await copyFile(release, join(directory, releaseFile));
}

/** npm reads a project's registry, proxy and tokens only from beside its package.json. */
async function copyNpmSettings(project: string, folder: string): Promise<void> {
  const [original, copy] = [join(project, '.npmrc'), join(folder, '.npmrc')];
  await mkdir(folder, { recursive: true });
  await rm(copy, { force: true });
  if (existsSync(original)) await copyFile(original, copy);
}

function builderIn(directory: string, node: string, project: string | undefined): Builder {
  const { PATH, DI_LAB_LESSONS } = process.env;
  const environment = {
    // Where npm has its global settings. It would look beside the downloaded Node.
    ...(process.platform !== 'win32' && { PREFIX: resolve(process.execPath, '../..') }),
    ...process.env,
    // On an old Node, npm leaves out the native parts of the tools.
    PATH: dirname(node) + delimiter + PATH,
    DI_LAB_PROJECT: project,
    DI_LAB_LESSONS: DI_LAB_LESSONS && resolve(DI_LAB_LESSONS),
  };
  return {
    directory,
    run: (script, args = [], settings = {}) =>
      run(node, [join(directory, `scripts/${script}.mjs`), ...args], {
        cwd: directory,
        env: { ...environment, ...settings },
      }),
  };
}
