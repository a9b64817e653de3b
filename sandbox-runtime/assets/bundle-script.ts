import { relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { carryContext } from '../compiler/carry-context.ts';
import { asyncHooksVariable } from '../protocol/library-host.ts';
import { cachedBundle, type Bundle } from './cached-bundle.ts';
import { sourcesFingerprint } from './fingerprints.ts';
import { compiledPrograms } from './compiled-programs.ts';

/** The hooks until `harness/async-context.ts` replaces them. */
const idleHooks = `Object.defineProperty(globalThis,'${asyncHooksVariable}',{value:{awaited:x=>x,returned:x=>x,iterated:x=>x}});`;

const sources = ['tsconfig.json', 'sandbox-runtime/{assets,compiler,protocol}/*.ts'];

export type ScriptPlatform = 'browser' | 'node';

/** One self-contained script, for a sandbox that cannot load modules. */
export function bundleScript(
  root: string,
  entry: string,
  platform: ScriptPlatform,
): Promise<Bundle<string>> {
  const name = relative(root, entry).replaceAll(sep, '/');
  return cachedBundle(root, [name, platform, sourcesFingerprint(root, sources)], () =>
    bundle(entry, platform),
  );
}

async function bundle(entry: string, platform: ScriptPlatform): Promise<Bundle<string>> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    platform,
    format: platform === 'node' ? 'cjs' : 'iife',
    target: 'es2022',
    minify: true,
    // Class names appear in error messages and in the pictures.
    keepNames: true,
    legalComments: 'none',
    logLevel: 'silent',
    plugins: [compiledPrograms],
  });
  const inputs = Object.keys(metafile.inputs).map((path) => path.replace(/\?.*/, ''));
  const script = outputFiles.map((file) => file.text).join('');
  // A store must also reach through the awaits of the host and the container.
  const isHarness = inputs.some((path) => path.endsWith('harness/async-context.ts'));
  const code = isHarness ? `'use strict';${idleHooks}${carryContext(ts, script)}` : script;
  return { value: code, inputs: inputs.map((path) => resolve(path)) };
}
