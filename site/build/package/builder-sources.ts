import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { seedFolder } from '../../../sandbox-runtime/assets/disk-cache.ts';
import { nextSeedFolder, sourcesDigest } from '../../../scripts/support/build.mjs';
import { digestOf } from '../../../scripts/support/digest.mjs';
import { readJson, runNpm } from '../../../scripts/support/install.mjs';
import { releaseFile } from './package-root.ts';

const sources = [
  'LICENSE',
  'astro.config.mjs',
  'package-lock.json',
  'sandbox-runtime',
  'scripts',
  'site',
  'tsconfig.json',
];
const testFile = /\.test\.\w+$|(^|[\\/])testing$/;

/** The packages that only check, test or measure DI Lab itself. */
const testTools = [
  '@astrojs/check',
  '@axe-core/playwright',
  '@playwright/test',
  '@sparticuz/chromium',
  'fast-check',
  'oxlint',
  'prettier',
  'prettier-plugin-astro',
  'puppeteer-core',
  'scorm-again',
  'tinybench',
  'vitest',
];

/** Writes a clone that can only build: no tests, and a lockfile cut down to the build tools. */
export async function writeBuilderSources(root: string, directory: string): Promise<void> {
  rmSync(directory, { recursive: true, force: true });
  const filter = (path: string): boolean => !testFile.test(relative(root, path));
  for (const name of sources) {
    cpSync(join(root, name), join(directory, name), { recursive: true, filter });
  }
  // So that a team's first build runs only the team's own lessons.
  if (existsSync(nextSeedFolder))
    cpSync(nextSeedFolder, join(directory, seedFolder), { recursive: true });

  const manifest = readJson(join(root, 'package.json'));
  const { name, version, type, allowScripts, dependencies, devDependencies } = manifest;
  for (const tool of testTools) delete devDependencies[tool];
  const builder = { name, version, type, allowScripts, dependencies, devDependencies };
  writeFileSync(join(directory, 'package.json'), JSON.stringify(builder, null, 2));

  // Offline, npm can only drop entries, so every version stays the one that was tested.
  const prune = ['install', '--package-lock-only', '--offline', '--ignore-scripts'];
  if ((await runNpm([...prune, '--omit-lockfile-registry-resolved'], directory)) !== 0) {
    throw new Error('npm could not write the lockfile of the build tools.');
  }
  writeFileSync(join(directory, releaseFile), releaseDigest(root));
}

/** An update from Git keeps the version number, so this must cover all that a builder copies. */
export function releaseDigest(root: string): string {
  return digestOf(root, ['scripts'], sourcesDigest(root, {}));
}
