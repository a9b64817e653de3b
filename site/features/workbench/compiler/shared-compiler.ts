import { wrap } from 'comlink';
import type { Compiler } from '../../../../sandbox-runtime/compiler/compiler.ts';
import { PrefixedStorage } from '../../../ui/prefixed-storage.ts';
import { createRecoveringCompiler } from './recovering-compiler.ts';
import { typeScriptWorkerUrl } from './start-worker.ts';
import type { CompilerService } from './worker-contract.ts';

/** Short, because a shared worker reports no crash, and a worker of the page can take over. */
const deadlines = { startMilliseconds: 8000, answerMilliseconds: 8000 };

/** Whether this browser keeps a shared worker alive between one page and the next. */
export function workersOutlivePages(): boolean {
  let isRead = false;
  const options = {
    get extendedLifetime() {
      return (isRead = true);
    },
  };
  try {
    // The options are read before the address is refused, so nothing starts.
    void new SharedWorker('https://[', options as WorkerOptions);
  } catch {
    // Also where there are no shared workers.
  }
  return isRead;
}

/**
 * The compiler in a worker that all pages of the site share, so that a new page finds it warm. Its
 * address has a hash, so each deployment has its own, and its answers depend only on the question.
 */
export function createSharedCompiler(): Compiler {
  const storage = new PrefixedStorage(() => sessionStorage, 'di-lab:compiler:');
  return createRecoveringCompiler((onCrash) => {
    const failures = Number(storage.readAll()?.get('failures')) || 0;
    const options = { type: 'module', name: `compiler ${failures}`, extendedLifetime: true };
    const worker = new SharedWorker(typeScriptWorkerUrl, options as WorkerOptions);
    worker.addEventListener('error', () => onCrash('it could not be downloaded.'));
    return {
      service: wrap<CompilerService>(worker.port),
      close() {
        worker.port.close();
        // No page can end a shared worker. Later pages use another name, so the browser ends it.
        storage.write('failures', String(failures + 1));
      },
    };
  }, deadlines);
}
