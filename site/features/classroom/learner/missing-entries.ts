import type { SavedExercise, SavedWork } from '../../../shared/class-protocol/saved-work.ts';
import { newestFirst, sameFiles, type Entry } from '../../../shared/progress/entries.ts';
import { formatRevision, sameContent } from '../../../shared/progress/revision.ts';
import { currentAnswer, type ExerciseIdentity } from '../../../shared/progress/summary.ts';

/**
 * The entries that would add a learner's work on the server to the work in this browser. Times
 * differ a little from fetch to fetch, so code is compared by its files.
 */
export function missingEntries(
  saved: SavedWork,
  entries: readonly Entry[],
  exercises: readonly ExerciseIdentity[],
): Entry[] {
  const work = saved.exercises.flatMap((theirs) => {
    const revision = exercises.find(({ id }) => id === theirs.exercise)?.revision;
    if (revision === undefined) return [];
    const own = entries.filter(({ subject }) => subject === theirs.exercise);
    // Typing overwrites a draft, so this device's own code would often seem to be missing.
    const isOwnDraft = saved.ownDrafts.includes(theirs.exercise);
    const draft = isOwnDraft ? undefined : missingDraft(theirs, own, revision);
    return [
      draft,
      ...missingEarlierDrafts(theirs, draft ? [...own, draft] : own, revision),
      missingPass(theirs, own, revision),
      missingSolutionView(theirs, own),
    ].filter((entry) => entry !== undefined);
  });
  const answers = saved.answers
    .filter(({ prediction, revision }) => !currentAnswer(entries, { id: prediction, revision }))
    .map(({ prediction, ...rest }): Entry => ({ ...rest, kind: 'answer', subject: prediction }));
  // A stored time must be a whole number.
  return [...work, ...answers].map((entry) => ({ ...entry, at: Math.floor(entry.at) }));
}

function missingDraft(
  { exercise, draft }: SavedExercise,
  own: readonly Entry[],
  currentRevision: string,
): Entry | undefined {
  if (!draft) return undefined;
  const { files, at, revision = currentRevision } = draft;
  const drafts = newestFirst(own, 'draft');
  // Newer code must become the current draft, even if the history already has it.
  const candidates = at > (drafts[0]?.at ?? 0) ? drafts.slice(0, 1) : drafts;
  if (candidates.some((it) => sameFiles(it.files, files))) return undefined;
  return { kind: 'draft', subject: exercise, at, revision, origin: 'edit', files };
}

function missingEarlierDrafts(
  { exercise, earlier }: SavedExercise,
  own: readonly Entry[],
  currentRevision: string,
): Entry[] {
  const drafts = newestFirst(own, 'draft');
  // Whatever the clocks say, these must not take the place of the code in the editor.
  const latest = Math.max(1, (drafts[0]?.at ?? Infinity) - 1);
  return earlier
    .filter(({ files }) => !drafts.some((it) => sameFiles(it.files, files)))
    .map(({ files, at, revision = currentRevision }) => ({
      kind: 'draft',
      subject: exercise,
      at: Math.min(at, latest),
      revision,
      origin: 'edit',
      files,
    }));
}

function missingPass(
  { exercise, status, draft, pass }: SavedExercise,
  own: readonly Entry[],
  currentRevision: string,
): Entry | undefined {
  const code = pass ?? draft;
  if (status !== 'passed' || !code) return undefined;
  // If it is not known what passed which checks, the tick stands until the code has been re-run.
  const revision = pass?.revision ?? formatRevision('unknown', currentRevision.split('-').at(-1)!);
  const isHere = newestFirst(own, 'verdict').some(
    (it) =>
      it.status === 'passed' &&
      (!pass?.revision || (sameContent(it.revision, revision) && sameFiles(it.files, code.files))),
  );
  if (isHere) return undefined;
  const outcome = { status, failing: [], failedInARow: 0 };
  return {
    kind: 'verdict',
    subject: exercise,
    at: code.at,
    revision,
    ...outcome,
    files: code.files,
  };
}

function missingSolutionView(
  { exercise, solutionViewed, draft }: SavedExercise,
  own: readonly Entry[],
): Entry | undefined {
  if (!solutionViewed || own.some(({ kind }) => kind === 'solution-viewed')) return undefined;
  return { kind: 'solution-viewed', subject: exercise, at: draft?.at ?? 1 };
}
