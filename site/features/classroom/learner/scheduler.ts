import { retryDelay } from '../retry-delay.ts';

export interface SchedulerOptions {
  readonly task: () => Promise<void>;
  readonly random: () => number;
}

const batchMilliseconds = 2_000;

/** Runs a task on request, never twice at once, and again at growing intervals while it fails. */
export class Scheduler {
  readonly #options: SchedulerOptions;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running = false;
  #requested: 'now' | 'soon' | undefined;
  #failures = 0;

  constructor(options: SchedulerOptions) {
    this.#options = options;
  }

  runNow(): void {
    this.#requested = 'now';
    if (!this.#running) this.#runIn(0);
  }

  /** Batches a burst of calls, such as keystrokes, into one run. It never shortens a back-off. */
  runSoon(): void {
    if (this.#requested) return;
    this.#requested = 'soon';
    if (!this.#running && this.#failures === 0) this.#runIn(batchMilliseconds);
  }

  #runIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#run(), milliseconds);
  }

  async #run(): Promise<void> {
    this.#running = true;
    this.#requested = undefined;
    let wait: number | undefined;
    try {
      await this.#options.task();
      this.#failures = 0;
      if (this.#requested) wait = batchMilliseconds;
    } catch (error) {
      wait = retryDelay(++this.#failures, error, this.#options.random);
    }
    this.#running = false;
    if (this.#requested === 'now') wait = 0;
    if (wait !== undefined) this.#runIn(wait);
  }
}
