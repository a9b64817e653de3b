import { wrap } from 'comlink';
import type { Compiler } from '../../../../sandbox-runtime/compiler/compiler.ts';
import { createRecoveringCompiler } from './recovering-compiler.ts';
import { startTypeScriptWorker } from './start-worker.ts';
import type { CompilerService } from './worker-contract.ts';

/** The compiler in a worker of this page. Nothing is downloaded until its first use. */
export function createBrowserCompiler(): Compiler {
  return createRecoveringCompiler((onCrash) => {
    const worker = startTypeScriptWorker('compiler');
    // A script that could not be fetched gives an event with no message.
    worker.addEventListener('error', (event) =>
      onCrash(event.message || 'it could not be downloaded.'),
    );
    return { service: wrap<CompilerService>(worker), close: () => worker.terminate() };
  });
}
