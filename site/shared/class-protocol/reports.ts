import { classLimits } from './limits.ts';
import type { ExerciseReport } from './requests.ts';

/** Follows the clock, which a learner's tabs share, but never repeats or goes back. */
export function nextSequence(highestSeen: number, now: number): number {
  return Math.max(highestSeen + 1, Math.floor(now));
}

export function workBytes(work: unknown): number {
  return new TextEncoder().encode(JSON.stringify(work)).length;
}

/** Trims reports to the limits and groups them into batches that a server will accept. */
export function batchReports(reports: readonly ExerciseReport[]): ExerciseReport[][] {
  const batches: ExerciseReport[][] = [];
  let bytesLeft = 0;
  for (const report of reports.map(fitToLimits)) {
    const bytes = workBytes(report) + ','.length;
    const batch = batches.at(-1);
    if (batch && batch.length < classLimits.reportsInBatch && bytes <= bytesLeft) {
      batch.push(report);
    } else {
      batches.push([report]);
      bytesLeft =
        classLimits.bodyBytes - workBytes({ reports: [], sentAt: Number.MAX_SAFE_INTEGER });
    }
    bytesLeft -= bytes;
  }
  return batches;
}

function fitToLimits({ work, pass, failing, ...rest }: ExerciseReport): ExerciseReport {
  return {
    ...rest,
    failing: failing
      .slice(0, classLimits.failingChecks)
      .map((name) => name.slice(0, classLimits.checkNameCharacters)),
    work: work && workBytes(work) <= classLimits.workBytes ? work : undefined,
    pass: pass && workBytes(pass) <= classLimits.workBytes ? pass : undefined,
  };
}
