import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { seedFolder } from '../../sandbox-runtime/assets/disk-cache.ts';
import { nextSeedFolder } from '../../scripts/support/build.mjs';

const root = join(import.meta.dirname, '../..');
const sources = [
  'LICENSE',
  'astro.config.mjs',
  'package.json',
  'tsconfig.json',
  'docs',
  'sandbox-runtime',
  'site',
];

const astroCommand = join(root, 'node_modules/astro/bin/astro.mjs');

/**
 * The project without its lessons, in a folder of its own. Astro keeps its working files in the
 * project, so two builds of one folder would disturb each other.
 */
export async function copyProject() {
  // Beneath the checkout, so that it finds the same node_modules.
  await mkdir(join(root, 'test-results'), { recursive: true });
  const directory = await mkdtemp(join(root, 'test-results/project-'));
  for (const name of sources)
    await cp(join(root, name), join(directory, name), { recursive: true });
  // As in a package, so that the editor and the libraries are not bundled again.
  if (existsSync(nextSeedFolder))
    await cp(nextSeedFolder, join(directory, seedFolder), { recursive: true });
  return {
    directory,
    dist: join(directory, 'dist'),
    async write(files) {
      for (const [path, content] of Object.entries(files)) {
        await mkdir(dirname(join(directory, path)), { recursive: true });
        await writeFile(join(directory, path), content);
      }
    },
    /** Rejects, with the build's `stderr`, if the build fails. */
    build: (environment = {}) =>
      promisify(execFile)(process.execPath, [astroCommand, 'build'], {
        cwd: directory,
        env: { ...process.env, FORCE_COLOR: '0', ...environment },
      }),
    remove: () => rm(directory, { recursive: true, force: true }),
  };
}
