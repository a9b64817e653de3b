import { workerFailedEvent } from '../../../shared/offline/names.ts';
// oxlint-disable-next-line import/default -- Vite makes this export.
import workerUrl from './typescript.worker.ts?worker&url';
import type { WorkerRole } from './worker-contract.ts';

export const typeScriptWorkerUrl: string = workerUrl;

export function startTypeScriptWorker(role: WorkerRole): Worker {
  const worker = new Worker(workerUrl, { type: 'module', name: role });
  worker.addEventListener('error', () => dispatchEvent(new Event(workerFailedEvent)));
  return worker;
}
