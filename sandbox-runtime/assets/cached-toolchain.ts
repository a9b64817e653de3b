import { dirname } from 'node:path';
import type { CompileResult } from '../compiler/compiler.ts';
import type { NodeAssets } from '../engines/node/node-toolchain.ts';
import type { Toolchain } from '../engines/run-workspace.ts';
import type { HarnessEvent } from '../protocol/events.ts';
import { libraries, packageOf } from '../protocol/libraries.ts';
import { initialRunState, reduceRun } from '../protocol/run-state.ts';
import { digestOf, type DiskCache } from './disk-cache.ts';
import { installedVersions, sourcesFingerprint } from './fingerprints.ts';

/** Gives a toolchain that calls `onMiss` whenever it really has to compile or run something. */
export type CachedToolchain = (onMiss?: () => void) => Toolchain;

/**
 * Compiles and runs each program once, until the program or the runtime changes. A failure is never
 * kept, because it may be the machine's fault.
 */
export function cachedToolchain(
  { compiler, engine }: Toolchain,
  assets: NodeAssets,
  runtimeDirectory: string,
  cache: DiskCache,
): CachedToolchain {
  const packages = Object.values(libraries).flatMap(({ modules }) => modules.map(packageOf));
  const compilerKey = [
    sourcesFingerprint(runtimeDirectory, ['{compiler,protocol}/**/*.ts']),
    // Decorators are compiled with the types in view.
    digestOf(JSON.stringify(assets.typings)),
    installedVersions(['typescript', ...packages], dirname(runtimeDirectory)),
  ];
  const engineKey = [
    sourcesFingerprint(runtimeDirectory, ['{engines,engines/node,protocol}/*.ts']),
    digestOf(assets.harness),
  ];

  return (onMiss) => ({
    compiler: {
      ...compiler,
      async compile(files) {
        const key = [compilerKey, files];
        const known = cache.read<CompileResult>('program', key);
        if (known) return known;
        onMiss?.();
        const result = await compiler.compile(files);
        if (result.ok) cache.write('program', key, result);
        return result;
      },
    },
    engine: {
      async run(job, emit, stop) {
        const code = await Promise.all((job.program.libraries ?? []).map(assets.libraries.code));
        const key = [engineKey, code.map(digestOf), job];
        let events = cache.read<HarnessEvent[]>('run', key);
        if (!events) {
          onMiss?.();
          const emitted: HarnessEvent[] = [];
          await engine.run(job, (event) => emitted.push(event), stop);
          const { status } = reduceRun(initialRunState(job.mode), emitted);
          if (status === 'passed') cache.write('run', key, emitted);
          events = emitted;
        }
        for (const event of events) emit(event);
      },
    },
  });
}
