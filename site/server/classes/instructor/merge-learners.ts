import type { SavedCode, SavedExercise } from '../../../shared/class-protocol/saved-work.ts';
import { sameFiles } from '../../../shared/progress/entries.ts';
import type { ClassContext } from '../class-context.ts';
import type { StoredLearner } from '../storage/learner-table.ts';
import type { StoredProgress } from '../storage/progress-table.ts';

/** Folds `duplicate` into `kept`, and returns the result. Call it inside a write. */
export function mergeLearners(
  { learners, progress, limits }: ClassContext,
  kept: StoredLearner,
  duplicate: StoredLearner,
): StoredLearner {
  const { id } = kept.learner;
  const ids = [id, duplicate.learner.id];
  // Every exercise gets a version that neither has had, so all devices fetch everything.
  const version = Math.max(...ids.map((one) => progress.totalsOfLearner(one).version)) + 1;
  const saved = ids.flatMap((one) => progress.savedSince(one, 0));

  for (const exercise of new Set(saved.map((one) => one.exercise))) {
    const both = saved.filter((one) => one.exercise === exercise);
    const best = bestOf(ids.flatMap((one) => progress.find(one, exercise) ?? []));
    progress.save(id, best, version);
    const displaced = displacedDrafts(both, best).slice(0, limits.mergedDrafts);
    if (displaced.length > 0) progress.saveEarlierDrafts(id, exercise, displaced);
    const [newestPass] = both.flatMap(({ pass }) => pass ?? []).sort((a, b) => b.at - a.at);
    if (newestPass) progress.savePass(id, exercise, newestPass);
  }
  learners.moveRows(duplicate.learner.id, id);
  learners.delete(duplicate.learner.id);
  progress.finishVersion(id, version);

  const merged = {
    ...kept,
    helpSequence: Math.max(kept.helpSequence, duplicate.helpSequence),
    learner: {
      ...kept.learner,
      help: kept.learner.help ?? duplicate.learner.help,
      reply: kept.learner.reply ?? duplicate.learner.reply,
      version: kept.learner.version + 1,
    },
  };
  learners.update(merged);
  return merged;
}

/** Newest first. The browser that wrote one may have been cleared, so this can be the only copy. */
function displacedDrafts(both: readonly SavedExercise[], best: StoredProgress): SavedCode[] {
  const drafts = both
    .flatMap(({ draft, earlier }) => (draft ? [draft, ...earlier] : earlier))
    .sort((a, b) => b.at - a.at);
  const keptFiles = best.work && JSON.parse(best.work).files;
  return drafts
    .filter(({ files }, index) => drafts.findIndex((it) => sameFiles(it.files, files)) === index)
    .filter(({ files }) => !keptFiles || !sameFiles(files, keptFiles));
}

function bestOf(both: readonly StoredProgress[]): StoredProgress {
  const newest = both.toSorted(
    (a, b) => Number(b.progress.hasWork) - Number(a.progress.hasWork) || b.workAt - a.workAt,
  )[0]!;
  const isPassed = both.some(({ progress }) => progress.status === 'passed');
  return {
    ...newest,
    progress: {
      ...newest.progress,
      status: isPassed ? 'passed' : newest.progress.status,
      solutionViewed: both.some(({ progress }) => progress.solutionViewed),
    },
  };
}
