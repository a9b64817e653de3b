import { existsSync, globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { digestOf } from './disk-cache.ts';

/** Changes when a file that matches the patterns does. Tests do not count. */
export function sourcesFingerprint(directory: string, patterns: readonly string[]): string {
  const exclude = ['**/*.test.*', '**/testing/**'];
  const paths = globSync([...patterns], { cwd: directory, exclude });
  const files = paths.map((path) => path.replaceAll(sep, '/')).sort();
  return digestOf(files.map((it) => it + digestOf(readFileSync(join(directory, it)))).join());
}

/** Not `require.resolve`, because many packages do not export their package.json. */
export function packageFolder(name: string, from: string): string | undefined {
  const places = createRequire(join(from, 'index.js')).resolve.paths(name) ?? [];
  return places
    .map((place) => join(place, name))
    .find((it) => existsSync(join(it, 'package.json')));
}

export function versionIn(folder: string): string {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
}

/** By name. A package that is not installed has none. */
export function installedVersions(
  names: readonly string[],
  from: string,
): Record<string, string | undefined> {
  return Object.fromEntries(
    names.map((name) => {
      const folder = packageFolder(name, from);
      return [name, folder && versionIn(folder)];
    }),
  );
}
