import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from './digest.mjs';
import { programs } from './programs.mjs';
import { projectRoot, SetupError } from './run.mjs';
import { runTool } from './tools.mjs';

const sources = [
  'LICENSE',
  'astro.config.mjs',
  'docs',
  'lessons',
  'package.json',
  'package-lock.json',
  'sandbox-runtime',
  'site',
  'tsconfig.json',
];
const settingsTheBuildIgnores = [
  ...Object.values(programs).map((program) => program.setting),
  'DI_LAB_DIST',
  'DI_LAB_NO_SKIP',
  'DI_LAB_OPERATOR_KEY',
];

// Kept inside dist/, so that any other build, which empties the folder, also removes it.
const stampFile = join(projectRoot, 'dist/.sources');

/** The cache entries that dist/ was built with. A package ships them. */
export const nextSeedFolder = join(projectRoot, 'node_modules/.cache/di-lab-seed');

/** Changes when anything that the site is built from does: a file's name or content, or a setting. */
export function sourcesDigest(root, environment) {
  const paths = environment.DI_LAB_LESSONS ? [...sources, environment.DI_LAB_LESSONS] : sources;
  const settings = buildSettings(environment).map((name) => [name, environment[name]]);
  return digestOf(root, paths, JSON.stringify(settings));
}

/** The names of the variables that are set and could change the site. */
export function buildSettings(environment) {
  return Object.keys(environment)
    .filter((name) => name.startsWith('DI_LAB_') && !settingsTheBuildIgnores.includes(name))
    .sort();
}

export async function build(args = []) {
  // With arguments, the site may be another one or go elsewhere.
  if (args.length > 0) return runTool('astro', ['build', ...args]);
  const digest = sourcesDigest(projectRoot, process.env);
  for (const path of [stampFile, nextSeedFolder]) rmSync(path, { recursive: true, force: true });
  const exitCode = await runTool('astro', ['build'], { DI_LAB_NEXT_SEED: nextSeedFolder });
  if (exitCode === 0) writeFileSync(stampFile, digest);
  return exitCode;
}

export async function ensureBuilt() {
  const builtFrom = existsSync(stampFile) ? readFileSync(stampFile, 'utf8') : undefined;
  if (builtFrom === sourcesDigest(projectRoot, process.env) && existsSync(nextSeedFolder)) return;
  console.log('Building the site…');
  if ((await build()) !== 0) throw new SetupError('The build failed. Its message is above.');
}
