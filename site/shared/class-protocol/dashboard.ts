import type { Dashboard, DashboardEvent, ExerciseProgress, LearnerProgress } from './responses.ts';
import type { InstructorVote } from './votes.ts';

/**
 * Gives `undefined` before the first snapshot and after the class is deleted.
 * Rows that did not change keep their identity.
 */
export function reduceDashboard(
  dashboard: Dashboard | undefined,
  event: DashboardEvent,
): Dashboard | undefined {
  if (event.type === 'snapshot') return event.dashboard;
  if (!dashboard || event.type === 'deleted') return undefined;
  const { learners } = dashboard;
  const change = (id: string, fields: (old: LearnerProgress) => Partial<LearnerProgress>) => ({
    ...dashboard,
    learners: learners.map((old) => (old.id === id ? { ...old, ...fields(old) } : old)),
  });

  switch (event.type) {
    case 'class':
      return { ...dashboard, class: event.class };
    case 'summary': {
      const { type: _type, ...fields } = event;
      return { ...dashboard, ...fields };
    }
    case 'learner':
      return learners.some(({ id }) => id === event.learner.id)
        ? change(event.learner.id, () => event.learner)
        : { ...dashboard, learners: [...learners, { ...event.learner, exercises: {} }] };
    case 'left': {
      const wasShown = dashboard.class.spotlight?.learnerId === event.learnerId;
      return {
        ...dashboard,
        class: wasShown ? { ...dashboard.class, spotlight: null } : dashboard.class,
        learners: learners.filter(({ id }) => id !== event.learnerId),
      };
    }
    case 'progress': {
      const changed = Object.fromEntries(event.exercises.map((entry) => [entry.exercise, entry]));
      return change(event.learnerId, (old) => ({ exercises: { ...old.exercises, ...changed } }));
    }
  }
}

export function currentVote({ votes }: Dashboard): InstructorVote | undefined {
  return votes.find(({ phase }) => phase !== 'ended');
}

/** The learners who are waiting for help, the longest wait first. */
export function helpQueue({ learners }: Dashboard): LearnerProgress[] {
  const askedAt = (learner: LearnerProgress): number => learner.help?.askedAt ?? 0;
  return learners.filter(({ help }) => help).sort((a, b) => askedAt(a) - askedAt(b));
}

export interface FailingCheck {
  readonly exercise: string;
  /** A check's name, or one of `runFailures`. */
  readonly check: string;
  readonly learnerIds: readonly string[];
}

/** What stands for a check when a run failed and no check did. */
export const runFailures = {
  error: 'The code does not compile, or crashes',
  timeout: 'The code runs for too long',
} as const;

/** The checks that fail now in one exercise, or else the reason why none could. */
export function failuresOf({ failing, lastCheck }: ExerciseProgress): readonly string[] {
  if (failing.length > 0) return failing;
  return lastCheck === 'error' || lastCheck === 'timeout' ? [runFailures[lastCheck]] : [];
}

/** The checks that fail now for learners who have not passed, the most widespread first. */
export function failingMost({ learners }: Dashboard): FailingCheck[] {
  const found = new Map<string, FailingCheck & { learnerIds: string[] }>();
  for (const { id, exercises } of learners) {
    for (const progress of Object.values(exercises)) {
      const { exercise, status } = progress;
      for (const check of status === 'passed' ? [] : new Set(failuresOf(progress))) {
        const key = `${exercise}\n${check}`;
        const entry = found.get(key) ?? { exercise, check, learnerIds: [] };
        entry.learnerIds.push(id);
        found.set(key, entry);
      }
    }
  }
  return [...found.values()].sort((a, b) => b.learnerIds.length - a.learnerIds.length);
}

/** Describes a cell: `not started`, `stuck`, `passed, solution viewed`. */
export function describeProgress(
  progress: Pick<ExerciseProgress, 'status' | 'solutionViewed'> | undefined,
): string {
  const status = (progress?.status ?? 'not-started').replace('-', ' ');
  return progress?.solutionViewed ? `${status}, solution viewed` : status;
}
