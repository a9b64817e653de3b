import { isBuiltin } from 'node:module';
import { join, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';
import { carryContext } from '../compiler/carry-context.ts';
import { libraries, libraryOf, type LibraryName } from '../protocol/libraries.ts';
import type { Bundle } from './cached-bundle.ts';

/** Files in `libraries/`, by the module whose place they take. */
const standIns: Readonly<Record<string, string>> = {
  'node:async_hooks': 'async-hooks.ts',
  async_hooks: 'async-hooks.ts',
  'fast-glob': 'node-modules.ts',
  '@nestjs/platform-express': 'nest-servers.ts',
  '@nestjs/microservices': 'nest-servers.ts',
};

/** NestJS loads these only for features that need them, and says so if they are missing. */
const optionalPackages =
  /^(class-validator|class-transformer|file-type|repl|@nestjs\/(websockets|microservices)\/.*)$/;

/** The published code of a library as the body of a function. */
export async function bundleLibrary(
  runtimeDirectory: string,
  name: LibraryName,
): Promise<Bundle<string>> {
  const directory = join(runtimeDirectory, 'libraries');
  // `require` in a function, so that a module runs only when it is imported.
  const loaders = libraries[name].modules.map((module) => {
    const source = module === '@nestjs/core' ? './nest-core.ts' : module;
    return `'${module}': () => require('${source}')`;
  });
  const { outputFiles, metafile } = await build({
    stdin: { contents: `module.exports = { ${loaders.join()} };`, resolveDir: directory },
    absWorkingDir: directory,
    bundle: true,
    write: false,
    metafile: true,
    platform: 'neutral',
    mainFields: ['main'],
    format: 'cjs',
    target: 'es2022',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '""' },
    minify: true,
    // Class names appear in error messages and in the pictures.
    keepNames: true,
    legalComments: 'none',
    logLevel: 'silent',
    plugins: [forSandbox(directory, name)],
  });
  return {
    value: carryContext(ts, outputFiles.map((file) => file.text).join('')),
    inputs: Object.keys(metafile.inputs)
      .filter((path) => path !== '<stdin>')
      .map((path) => resolve(directory, path)),
  };
}

function forSandbox(directory: string, name: LibraryName): Plugin {
  return {
    name: 'for-sandbox',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind, importer, resolveDir }) => {
        const isElsewhere = (libraryOf(path) ?? name) !== name;
        if (isElsewhere || optionalPackages.test(path)) return { path, external: true };
        const standIn = standIns[path] ?? (isBuiltin(path) ? 'node-modules.ts' : undefined);
        if (standIn) return { path: join(directory, standIn) };
        // The entry's `require` must find the file that a program's `import` finds in Node.
        const isEntry = kind === 'require-call' && importer === '<stdin>';
        return isEntry ? bundler.resolve(path, { kind: 'import-statement', resolveDir }) : null;
      });
    },
  };
}
