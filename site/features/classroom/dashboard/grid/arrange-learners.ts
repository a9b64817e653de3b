import type { CatalogExercise } from '../../../../shared/catalog.ts';
import type {
  Dashboard,
  ExerciseProgress,
  LearnerProgress,
} from '../../../../shared/class-protocol/responses.ts';
import { nameOrder, plainName } from '../names.ts';

export const orders = {
  name: 'By name',
  attention: 'Needs help first',
  behind: 'Fewest passed first',
  online: 'Online first',
} as const;
export type Order = keyof typeof orders;

export function countWith(
  status: ExerciseProgress['status'],
  learner: LearnerProgress,
  exercises: readonly CatalogExercise[],
): number {
  return exercises.filter(({ id }) => learner.exercises[id]?.status === status).length;
}

/** The rows of the table. Only the given exercises count towards the order. */
export function arrangeLearners(
  { learners, online }: Pick<Dashboard, 'learners' | 'online'>,
  exercises: readonly CatalogExercise[],
  order: Order,
  search: string,
): LearnerProgress[] {
  const ranks: Record<Order, (learner: LearnerProgress) => number> = {
    name: () => 0,
    attention: (learner) =>
      -(learner.help ? exercises.length + 1 : countWith('stuck', learner, exercises)),
    behind: (learner) => countWith('passed', learner, exercises),
    online: ({ id }) => (id in online ? 0 : 1),
  };
  const wanted = plainName(search);
  return learners
    .filter(({ name }) => !wanted || plainName(name).includes(wanted))
    .map((learner) => ({ learner, rank: ranks[order](learner) }))
    .sort((a, b) => a.rank - b.rank || nameOrder.compare(a.learner.name, b.learner.name))
    .map(({ learner }) => learner);
}
