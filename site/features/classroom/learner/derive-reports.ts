import { sameFiles, type Draft, type Entry } from '../../../shared/progress/entries.ts';
import {
  currentAnswer,
  currentDraft,
  summariseExercise,
  type ExerciseIdentity,
} from '../../../shared/progress/summary.ts';
import { nextSequence } from '../../../shared/class-protocol/reports.ts';
import type { ExerciseReport, OwnAnswer } from '../../../shared/class-protocol/requests.ts';
import type { Membership, Stamp } from '../storage/membership-record.ts';

/**
 * A report for each of the exercises that has been started. Nothing is queued: saved progress is
 * the only source, so any tab can work out, at any time, all that the server should hold.
 */
export function deriveReports(
  entries: readonly Entry[],
  exercises: readonly ExerciseIdentity[],
  oldStamps: Membership['stamps'],
): { reports: ExerciseReport[]; stamps: Membership['stamps'] } {
  const stamps: Record<string, Stamp> = { ...oldStamps };
  const reports = exercises.flatMap((exercise): ExerciseReport[] => {
    const { state, solutionViewed, verdict, pass, latestCode, lastActiveAt } = summariseExercise(
      entries,
      exercise,
    );
    if (lastActiveAt === undefined) return [];
    const failing = [...(verdict?.failing ?? [])];
    // The last verdict's code is older than the draft if the learner typed while it was running.
    const code = currentDraft(entries, exercise) ?? latestCode;
    const content = {
      exercise: exercise.id,
      status: state,
      solutionViewed,
      failedChecks: verdict?.failedInARow ?? 0,
      failing,
      work: code && {
        ...datedCode(code),
        results: verdict && {
          status: verdict.status,
          stale: !sameFiles(verdict.files, code.files),
          checks: failing.map((name) => ({ name, outcome: 'failed' as const })),
        },
      },
      pass: pass && state === 'passed' ? datedCode(pass) : undefined,
    };
    // A timestamp is not enough: an import can change an exercise with entries that are older.
    const digest = digestOf(JSON.stringify(content));
    const old = stamps[exercise.id];
    const sequence =
      old?.digest === digest ? old.sequence : nextSequence(old?.sequence ?? 0, lastActiveAt);
    stamps[exercise.id] = { digest, sequence };
    return [{ ...content, sequence }];
  });
  return { reports, stamps };
}

/** The answers given on lessons' pages, at the learner's own pace. */
export function deriveAnswers(
  entries: readonly Entry[],
  predictions: readonly ExerciseIdentity[],
): OwnAnswer[] {
  return predictions
    .flatMap((prediction) => currentAnswer(entries, prediction) ?? [])
    .map(({ subject, revision, choice, at }) => ({ prediction: subject, revision, choice, at }));
}

type DatedCode = Pick<Draft, 'files' | 'revision' | 'at'>;

function datedCode({ files, revision, at }: DatedCode): DatedCode {
  return { files, revision, at };
}

/** FNV-1a. It only has to notice a change, and plain HTTP has no `crypto.subtle`. */
function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}
