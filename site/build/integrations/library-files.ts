import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { buildLibraryAssets } from '../../../sandbox-runtime/assets/library-assets.ts';
import { libraries, libraryNames, packageOf } from '../../../sandbox-runtime/protocol/libraries.ts';
import { writeForVite } from './vite-files.ts';

const id = 'virtual:di-lab/libraries';

/**
 * Publishes each library's code and types as files of their own. `virtual:di-lab/libraries` gives
 * their addresses and the versions of their packages.
 */
export function libraryFiles(root: string, onInputs: (files: Iterable<string>) => void): Plugin {
  return {
    name: 'di-lab:library-files',
    resolveId: { filter: { id: new RegExp(`^${id}$`) }, handler: () => `\0${id}` },
    load: {
      filter: { id: new RegExp(`${id}$`) },
      handler: () => (modules[root] ??= writeModule(root, onInputs)),
    },
  };
}

/** The pages and the worker are bundled apart, and must not write over each other's files. */
const modules: Record<string, Promise<string>> = {};

async function writeModule(
  root: string,
  onInputs: (files: Iterable<string>) => void,
): Promise<string> {
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const imports: string[] = [];
  const entries: string[] = [];

  function publish(file: string, content: unknown): string {
    const path = writeForVite(root, file, JSON.stringify(content));
    const variable = `url${imports.length}`;
    imports.push(`import ${variable} from ${JSON.stringify(`${path}?url&no-inline`)};`);
    return variable;
  }

  for (const name of libraryNames) {
    const library = await buildLibraryAssets(join(root, 'sandbox-runtime'), name);
    onInputs(library.inputs);
    const code = publish(`library-${name}-code.json`, library.code);
    const typings = publish(`library-${name}-types.json`, library.typings);
    const packages = libraries[name].modules.map(packageOf).map((it) => [it, devDependencies[it]]);
    const versions = JSON.stringify(Object.fromEntries(packages));
    entries.push(`'${name}': { code: ${code}, typings: ${typings}, versions: ${versions} }`);
  }
  return `${imports.join('\n')}\nexport default { ${entries.join()} };`;
}
