import type { ClassContext } from '../class-context.ts';
import type { StoredLearner } from '../storage/learner-table.ts';
import type { StoredProgress } from '../storage/progress-table.ts';

/** Folds `duplicate` into `kept`, and returns the result. Call it inside a write. */
export function mergeLearners(
  { learners, progress }: ClassContext,
  kept: StoredLearner,
  duplicate: StoredLearner,
): StoredLearner {
  const { id } = kept.learner;
  const ids = [id, duplicate.learner.id];
  // Every exercise gets a version that neither has had, so all devices fetch everything.
  const version = Math.max(...ids.map((one) => progress.totalsOfLearner(one).version)) + 1;
  const started = ids.flatMap((one) => progress.allOf(one).map(({ exercise }) => exercise));

  for (const exercise of new Set(started)) {
    progress.save(id, bestOf(ids.flatMap((one) => progress.find(one, exercise) ?? [])), version);
    const passes = ids.flatMap((one) => progress.findPass(one, exercise) ?? []);
    const [newestPass] = passes.sort((a, b) => b.at - a.at);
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
