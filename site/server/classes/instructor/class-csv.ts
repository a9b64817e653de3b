import { describeProgress } from '../../../shared/class-protocol/dashboard.ts';
import type { LearnerProgress } from '../../../shared/class-protocol/responses.ts';
import type { CatalogExercise } from '../../../shared/catalog.ts';
import { toCsv } from '../../../shared/csv.ts';

/** A row for each learner and a column for each exercise of the track. */
export function classCsv(
  learners: readonly LearnerProgress[],
  exercises: readonly CatalogExercise[],
): string {
  const rows = learners.map((learner) => {
    const cells = exercises.map(({ id }) => learner.exercises[id]);
    return [
      learner.name,
      new Date(learner.joinedAt).toISOString().slice(0, 19).replace('T', ' '),
      cells.filter((cell) => cell?.status === 'passed').length,
      ...cells.map(describeProgress),
    ];
  });
  return toCsv([['Name', 'Joined (UTC)', 'Passed', ...exercises.map(({ id }) => id)], ...rows]);
}
