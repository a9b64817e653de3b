import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { readJson } from '../../../scripts/support/install.mjs';

/**
 * What a project's package.json must say to get this same package: the tarball, Git address or
 * version that it was installed from, or the folder of a clone. A global install keeps no record.
 */
export function packageSource(packageRoot: string, project: string): string | undefined {
  const pathTo = (path: string): string => `file:${relative(project, path).replaceAll(sep, '/')}`;
  if (basename(dirname(packageRoot)) !== 'node_modules') return pathTo(packageRoot);

  // The installing project may be a folder in the cache of `npx`.
  const installer = resolve(packageRoot, '../..');
  const manifest = join(installer, 'package.json');
  if (!existsSync(manifest)) return undefined;
  const { dependencies, devDependencies } = readJson(manifest);
  const source: string | undefined = dependencies?.['di-lab'] ?? devDependencies?.['di-lab'];
  return source?.startsWith('file:')
    ? pathTo(resolve(installer, source.slice('file:'.length)))
    : source;
}
