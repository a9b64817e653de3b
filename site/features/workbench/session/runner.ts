import { batch, signal } from '@preact/signals';
import type { runWorkspace, Toolchain } from '../../../../sandbox-runtime/engines/run-workspace.ts';
import type { RunEvent } from '../../../../sandbox-runtime/protocol/events.ts';
import { checksFile, type Files, type RunMode } from '../../../../sandbox-runtime/protocol/job.ts';
import {
  initialRunState,
  reduceRun,
  type RunState,
} from '../../../../sandbox-runtime/protocol/run-state.ts';
import { sameFiles } from '../../../shared/progress/entries.ts';

/** `files` is the code that was run, so that a later edit can mark the result as stale. */
export interface Run {
  readonly files: Files;
  readonly state: RunState;
}

export type RunWorkspace = typeof runWorkspace;

export interface RunnerDependencies extends Toolchain {
  readonly runWorkspace: RunWorkspace;
  later(callback: () => void): void;
}

/** Runs a workbench's code, one run at a time. */
export class Runner {
  readonly latest = signal<Run | undefined>(undefined);
  /** The run whose results are in view. A quick run replaces it only by ending, so nothing flashes. */
  readonly shown = signal<Run | undefined>(undefined);
  /** Stays in view while the learner tries things with Run. */
  readonly latestCheck = signal<Run | undefined>(undefined);
  readonly #dependencies: RunnerDependencies;
  #current: AbortController | undefined;

  constructor(dependencies: RunnerDependencies) {
    this.#dependencies = dependencies;
  }

  /** Asking again for the run in progress does nothing. Any other run replaces it. */
  async start(mode: RunMode, files: Files, checks?: string): Promise<Run | undefined> {
    const running = this.#current && this.latest.value;
    if (running?.state.mode === mode && sameFiles(running.files, files)) return undefined;
    this.stop();

    const controller = (this.#current = new AbortController());
    let run: Run = { files, state: initialRunState(mode) };
    const waiting: RunEvent[] = [];
    let isFlushDue = true;
    const flush = (): void => {
      if (this.#current !== controller) return;
      isFlushDue = false;
      run = { files, state: reduceRun(run.state, waiting.splice(0)) };
      this.#publish(run);
    };
    controller.signal.addEventListener('abort', () => {
      waiting.push({ type: 'end', reason: 'stopped' });
      flush();
    });
    this.latest.value = run;
    this.#dependencies.later(flush);

    const allFiles = mode === 'check' && checks ? { ...files, [checksFile]: checks } : files;
    const request = { mode, files: allFiles, stop: controller.signal };
    await this.#dependencies.runWorkspace(this.#dependencies, request, (event) => {
      waiting.push(event);
      if (!isFlushDue) this.#dependencies.later(flush);
      isFlushDue = true;
    });
    // The end is shown at once.
    flush();
    return run;
  }

  stop(): void {
    this.#current?.abort();
  }

  #publish(run: Run): void {
    if (run.state.end) this.#current = undefined;
    batch(() => {
      this.latest.value = this.shown.value = run;
      if (run.state.mode === 'check') this.latestCheck.value = run;
    });
  }
}
