import type { PackagedLesson } from '../../../shared/scorm/suspend-data.ts';
import { LearnerRecord } from './learner-record.ts';
import type { Lms } from './lms.ts';

export interface SessionListener {
  /** Called once, when the LMS has said who the learner is and what it holds. */
  onOpen(record: LearnerRecord): void;
  /** Called after each exchange with the LMS, with the cause if it failed. */
  onResult(failure: string | undefined): void;
}

const firstRetryMilliseconds = 2_000;
const longestRetryMilliseconds = 30_000;

/** One launch: reads the learner's record, commits each change to it, and repeats what fails. */
export class LmsSession {
  readonly #lms: Lms;
  readonly #lessons: readonly PackagedLesson[];
  readonly #listener: SessionListener;
  // The wall clock can be set back.
  readonly #startedAt = performance.now();
  #record: LearnerRecord | undefined;
  #committed: Record<string, string> = {};
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  #finished = false;

  constructor(lms: Lms, lessons: readonly PackagedLesson[], listener: SessionListener) {
    this.#lms = lms;
    this.#lessons = lessons;
    this.#listener = listener;
  }

  /** Opens the session if it is not open, and commits the changes and the time spent. */
  sync(): void {
    if (this.#finished) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      const record = this.#record ?? this.#open();
      if (!record.readOnly) this.#commit(record);
      this.#failures = 0;
      this.#listener.onResult(undefined);
    } catch (error) {
      const delay = firstRetryMilliseconds * 2 ** this.#failures++;
      this.#syncAfter(Math.min(delay, longestRetryMilliseconds));
      // The LMS's own errors come from another window, so they are not instances of our Error.
      this.#listener.onResult(String((error as Error | undefined)?.message ?? error));
    }
  }

  /** Call after the record may have changed. A commit can block, so it waits for the next task. */
  syncChanges(): void {
    if (this.#record && !this.#record.readOnly && this.#changes(this.#record).length > 0) {
      this.#syncAfter(0);
    }
  }

  finish(): void {
    if (this.#record) this.sync();
    this.#finished = true;
    clearTimeout(this.#timer);
    this.#lms.finish();
  }

  #open(): LearnerRecord {
    this.#lms.initialize();
    this.#record = new LearnerRecord(this.#lms, this.#lessons);
    this.#listener.onOpen(this.#record);
    return this.#record;
  }

  #syncAfter(milliseconds: number): void {
    this.#timer ??= setTimeout(() => this.sync(), milliseconds);
  }

  #changes(record: LearnerRecord): [element: string, value: string][] {
    return Object.entries(record.values()).filter(([it, value]) => this.#committed[it] !== value);
  }

  #commit(record: LearnerRecord): void {
    const time = formatTimespan(performance.now() - this.#startedAt);
    const refusals: unknown[] = [];
    // A value that the LMS refuses must not hold back the others.
    for (const [element, value] of [
      ['cmi.core.session_time', time] as const,
      ...this.#changes(record),
    ]) {
      try {
        this.#lms.set(element, value);
      } catch (error) {
        refusals.push(error);
      }
    }
    this.#lms.commit();
    if (refusals.length > 0) throw refusals[0];
    this.#committed = record.values();
  }
}

/** As SCORM's CMITimespan: `HH:MM:SS`, with up to four digits of hours. */
export function formatTimespan(milliseconds: number): string {
  const seconds = Math.min(Math.round(milliseconds / 1000), 9999 * 3600);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}
