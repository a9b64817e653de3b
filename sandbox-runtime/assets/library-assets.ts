import { dirname } from 'node:path';
import type { Files } from '../protocol/job.ts';
import type { LibraryName, LibrarySource } from '../protocol/libraries.ts';
import { bundleLibrary } from './bundle-library.ts';
import { cachedBundle } from './cached-bundle.ts';
import { collectLibraryTypings } from './collect-library-typings.ts';
import { sourcesFingerprint } from './fingerprints.ts';

export interface BuiltLibrary {
  readonly code: string;
  readonly typings: Files;
  /** The files that it was made from, for the licence notices. */
  readonly inputs: readonly string[];
}

const sources = [
  '../tsconfig.json',
  'assets/*library*.ts',
  'compiler/{carry-context,options}.ts',
  'protocol/librar*.ts',
];

/** @param runtimeDirectory The `sandbox-runtime` folder of a checkout. */
export async function buildLibraryAssets(
  runtimeDirectory: string,
  name: LibraryName,
): Promise<BuiltLibrary> {
  const key = ['library', name, sourcesFingerprint(runtimeDirectory, sources)];
  const { value, inputs } = await cachedBundle(dirname(runtimeDirectory), key, async () => {
    const code = await bundleLibrary(runtimeDirectory, name);
    const typings = collectLibraryTypings(runtimeDirectory, name);
    return {
      value: { code: code.value, typings: typings.value },
      inputs: [...code.inputs, ...typings.inputs],
    };
  });
  return { ...value, inputs };
}

/** Builds each library when it is first asked for. */
export function checkoutLibraries(runtimeDirectory: string): LibrarySource {
  const built: Partial<Record<LibraryName, Promise<BuiltLibrary>>> = {};
  const get = (name: LibraryName): Promise<BuiltLibrary> =>
    (built[name] ??= buildLibraryAssets(runtimeDirectory, name));
  return {
    code: async (name) => (await get(name)).code,
    typings: async (name) => (await get(name)).typings,
  };
}
