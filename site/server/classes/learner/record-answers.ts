import type { OwnAnswer } from '../../../shared/class-protocol/requests.ts';
import { sameStarter } from '../../../shared/progress/revision.ts';
import type { ClassContext } from '../class-context.ts';
import type { Member } from '../storage/learner-table.ts';
import type { DeviceClock } from './device-clock.ts';

/** Stores first answers to the track's predictions, and says if there were any. Call it in a write. */
export function recordAnswers(
  { classes, answers, progress, catalog, now }: ClassContext,
  { classId, learner, device }: Member,
  given: readonly OwnAnswer[],
  clock: DeviceClock,
): boolean {
  const lessons = classes.lessonsOf(classId);
  const fits = ({ prediction, revision, choice }: OwnAnswer): boolean => {
    const found = catalog.prediction(prediction);
    if (!found || !lessons.includes(found.lesson)) return false;
    return (
      sameStarter(revision, found.question.revision) && found.question.choices.includes(choice)
    );
  };
  const held = answers.allOf(learner.id).filter(fits);
  const answered = new Set(held.map(({ prediction }) => prediction));

  for (const answer of given.filter(fits)) {
    if (answered.has(answer.prediction)) continue;
    answered.add(answer.prediction);
    answers.save(learner.id, { ...answer, at: clock(answer.at) ?? now() });
  }
  if (answered.size === held.length) return false;
  progress.finishVersion(learner.id, progress.totalsOfLearner(learner.id).version + 1, device);
  return true;
}
