import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { projectRoot, run, SetupError } from './run.mjs';

/** Compares the lockfile with npm's own record of what it put in node_modules. */
export function isInstalled(root) {
  const record = join(root, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson(join(root, 'package-lock.json')).packages).every(
    ([path, wanted]) =>
      path in installed
        ? installed[path].version === wanted.version
        : path === '' || wanted.optional === true,
  );
}

export async function ensureInstalled() {
  if (isInstalled(projectRoot)) return;
  console.log('Installing packages…');
  if ((await runNpm(['ci', '--include=dev', '--include=optional'], projectRoot)) !== 0) {
    throw new SetupError('"npm ci" failed. Its message is above.');
  }
}

export function runNpm(args, cwd) {
  // A Node in node_modules may be about to be replaced, so npm must not run on it.
  const PATH = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.startsWith(join(projectRoot, 'node_modules')))
    .join(delimiter);
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  // The flags of an outer command, such as `npm pack --dry-run`, reach here as variables.
  // The caller's own come last, and win.
  const reset = ['--dry-run=false', '--global=false', '--package-lock-only=false'];
  const options = { cwd, env: { ...process.env, PATH }, shell: process.platform === 'win32' };
  return run('npm', [...quiet, ...reset, ...args], options);
}

export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}
