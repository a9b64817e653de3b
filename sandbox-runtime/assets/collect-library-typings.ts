import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { typeCheckOptions } from '../compiler/options.ts';
import { asyncHooksFile } from '../compiler/type-checker.ts';
import type { Files } from '../protocol/job.ts';
import { libraries, libraryOf, packageOf, type LibraryName } from '../protocol/libraries.ts';
import type { Bundle } from './cached-bundle.ts';

/** The fields of `package.json` by which TypeScript finds declarations. */
const resolutionFields = ['name', 'version', 'type', 'main', 'types', 'typings', 'exports'];

/** The declarations that a library publishes, by their path in an imaginary project. */
export function collectLibraryTypings(runtimeDirectory: string, name: LibraryName): Bundle<Files> {
  if (name === 'async-hooks') {
    const file = join(runtimeDirectory, 'libraries/async-hooks-typings.d.ts');
    return { value: { [asyncHooksFile]: readFileSync(file, 'utf8') }, inputs: [file] };
  }
  const root = dirname(runtimeDirectory);
  const options = typeCheckOptions(ts);
  const cache = ts.createModuleResolutionCache(root, (path) => path, options);
  const files = new Set<string>();

  function follow(specifier: string, importer: string): void {
    // Awilix imports fast-glob for `loadModules`, which needs a file system.
    if ((libraryOf(specifier) ?? name) !== name || specifier === 'fast-glob') return;
    const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys, cache);
    const file = resolvedModule?.resolvedFileName;
    if (file && /\.d\.[cm]?ts$/.test(file)) files.add(file);
  }

  for (const module of libraries[name].modules) follow(module, join(root, 'main.ts'));
  const typings: Record<string, string> = {};
  // Iterating a Set also visits the items added during the loop.
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    for (const { fileName } of ts.preProcessFile(text).importedFiles) follow(fileName, file);
    const path = relative(root, file).replaceAll(sep, '/');
    const inModules = path.slice(path.indexOf('node_modules/'));
    typings[inModules] = text.replace(/^\/\/# sourceMappingURL=.*/m, '');
    const [, modules, inside = ''] = /^(.*node_modules\/)(.*)/.exec(inModules) ?? [];
    const manifest = `${modules}${packageOf(inside)}/package.json`;
    typings[manifest] ??= readManifest(file.slice(0, -inModules.length) + manifest);
  }
  return { value: typings, inputs: [...files] };
}

function readManifest(path: string): string {
  const manifest: Record<string, unknown> = JSON.parse(readFileSync(path, 'utf8'));
  return JSON.stringify(Object.fromEntries(resolutionFields.map((key) => [key, manifest[key]])));
}
