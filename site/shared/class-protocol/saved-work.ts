// A learner's own work, as the server gives it back to any of their devices.
import type { Files } from '../../../sandbox-runtime/protocol/job.ts';
import type { ExerciseReport, OwnAnswer } from './requests.ts';

export interface SavedCode {
  readonly files: Files;
  /** Absent if the code came from a page that reported no revisions. */
  readonly revision?: string;
  readonly at: number;
}

export interface SavedExercise extends Pick<
  ExerciseReport,
  'exercise' | 'status' | 'solutionViewed'
> {
  /** The newest code from any device. */
  readonly draft: SavedCode | null;
  /** The code that earned the tick. It can be null for a `passed` exercise, as past a size limit. */
  readonly pass: SavedCode | null;
  /** Drafts that a merge displaced, and the last that was stored if the newest is too large. */
  readonly earlier: readonly SavedCode[];
}

export interface SavedWork {
  /** Keep it, and pass it to the next call of `savedWork`. */
  readonly workVersion: number;
  readonly exercises: readonly SavedExercise[];
  /** The exercises whose draft is the code that this device last reported. */
  readonly ownDrafts: readonly string[];
  readonly answers: readonly (OwnAnswer & { readonly correct: boolean })[];
}

/** Moves every time in `saved` from one clock to another that is `offset` milliseconds ahead. */
export function shiftTimes(saved: SavedWork, offset: number): SavedWork {
  const shift = <Dated extends { at: number }>(dated: Dated): Dated => ({
    ...dated,
    at: Math.max(1, dated.at + offset),
  });
  return {
    workVersion: saved.workVersion,
    ownDrafts: saved.ownDrafts,
    exercises: saved.exercises.map(({ draft, pass, earlier, ...rest }) => ({
      ...rest,
      draft: draft && shift(draft),
      pass: pass && shift(pass),
      earlier: earlier.map(shift),
    })),
    answers: saved.answers.map(shift),
  };
}
