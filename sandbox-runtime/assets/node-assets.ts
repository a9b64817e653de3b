import { dirname, join } from 'node:path';
import type { NodeAssets } from '../engines/node/node-toolchain.ts';
import { bundleScript } from './bundle-script.ts';
import { cachedBundle } from './cached-bundle.ts';
import { collectTypings } from './collect-typings.ts';
import { sourcesFingerprint } from './fingerprints.ts';
import { checkoutLibraries } from './library-assets.ts';

const typingsSources = [
  'assets/collect-typings.ts',
  'compiler/{options,type-checker}.ts',
  'protocol/job.ts',
];

/** @param runtimeDirectory The `sandbox-runtime` folder of a checkout. */
export async function buildNodeAssets(runtimeDirectory: string): Promise<NodeAssets> {
  const root = dirname(runtimeDirectory);
  const key = ['typings', sourcesFingerprint(runtimeDirectory, typingsSources)];
  const [harness, typings] = await Promise.all([
    bundleScript(root, join(runtimeDirectory, 'engines/node/thread-entry.ts'), 'node'),
    cachedBundle(root, key, async () => collectTypings(runtimeDirectory)),
  ]);
  const libraries = checkoutLibraries(runtimeDirectory);
  return { harness: harness.value, typings: typings.value, libraries };
}
