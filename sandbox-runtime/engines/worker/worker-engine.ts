import type { HarnessEvent } from '../../protocol/events.ts';
import type { Job } from '../../protocol/job.ts';
import type { Engine, EventSink } from '../engine.ts';
import { supervise, type Deadlines } from '../supervisor.ts';
import { learnersFault } from '../learners-fault.ts';
import { eventsFromSandbox } from '../untrusted-event.ts';
import type { Sandbox, SandboxWorker } from './sandbox-frame.ts';

/** A starting worker would take the processor from the type check and the drawing of the results. */
const spareDelayMilliseconds = 100;

/** Runs each job in a new browser worker, and keeps one ready so that a run need not wait for it. */
export class WorkerEngine implements Engine {
  readonly #createSandbox: () => Sandbox;
  readonly #deadlines: Deadlines | undefined;
  #sandbox: Sandbox | undefined;
  #spare: SandboxWorker | undefined;
  #spareTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(createSandbox: () => Sandbox, deadlines?: Deadlines) {
    this.#createSandbox = createSandbox;
    this.#deadlines = deadlines;
  }

  warmUp(): void {
    try {
      const sandbox = this.#usableSandbox();
      this.#spare ??= sandbox.startWorker();
    } catch {
      // The next run meets the same fault, and reports it.
    }
  }

  async run(job: Job, emit: EventSink, stop?: AbortSignal): Promise<void> {
    clearTimeout(this.#spareTimer);
    await supervise((receive) => this.#launch(job, receive), emit, stop, this.#deadlines);
    this.#spareTimer = setTimeout(() => this.warmUp(), spareDelayMilliseconds);
  }

  #launch(job: Job, receive: EventSink): () => void {
    const sandbox = this.#usableSandbox();
    const worker = this.#spare ?? sandbox.startWorker();
    this.#spare = undefined;
    let last: HarnessEvent | undefined;

    worker.port.onmessage = ({ data }) => {
      for (last of [data].flat().flatMap(eventsFromSandbox)) receive(last);
    };
    void worker.failure.then((cause) => {
      if (last) learnersFault(`The run ended early: ${cause}`).forEach(receive);
      else receive({ type: 'end', reason: 'outage', message: `No worker started: ${cause}` });
    });
    worker.port.postMessage(job);

    return () => {
      worker.terminate();
      // A worker that fell silent may have run out of memory and taken its frame with it.
      if (last?.type !== 'end') sandbox.retire();
    };
  }

  #usableSandbox(): Sandbox {
    if (this.#sandbox?.usable) return this.#sandbox;
    this.#spare?.terminate();
    this.#spare = undefined;
    this.#sandbox?.retire();
    return (this.#sandbox = this.#createSandbox());
  }
}
