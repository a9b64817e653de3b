import type { CatalogLesson } from '../../../shared/catalog.ts';
import type {
  Dashboard,
  ExerciseProgress,
  LearnerProgress,
  Presence,
} from '../../../shared/class-protocol/responses.ts';

export function lessonOf(workbenchId: string): string {
  return workbenchId.split('/', 1)[0] ?? workbenchId;
}

export function latestProgress({ exercises }: LearnerProgress): ExerciseProgress | undefined {
  return Object.values(exercises).sort(
    (a, b) => b.updatedAt - a.updatedAt || b.sequence - a.sequence,
  )[0];
}

/** How many learners have each lesson open. */
export function headcounts(online: Presence): Map<string, number> {
  return countEach(Object.values(online));
}

/** The lesson with the highest count, and of those the first. None if all are empty. */
export function busiest(
  lessons: readonly CatalogLesson[],
  counts: ReadonlyMap<string, number>,
): CatalogLesson | undefined {
  const most = Math.max(...lessons.map(({ slug }) => counts.get(slug) ?? 0));
  return lessons.find(({ slug }) => counts.get(slug) === most);
}

/** The lesson that is pointed to, or else where most learners are, or where most worked last. */
export function lessonOfClass(
  { class: { pointer }, online, learners }: Dashboard,
  lessons: readonly CatalogLesson[],
): CatalogLesson | undefined {
  const lastWorkedOn = learners.flatMap((learner) => latestProgress(learner)?.exercise ?? []);
  return (
    lessons.find(({ slug }) => slug === pointer?.lesson) ??
    busiest(lessons, headcounts(online)) ??
    busiest(lessons, countEach(lastWorkedOn.map(lessonOf))) ??
    lessons[0]
  );
}

/** Takes a learner's entry in `Presence`. */
export function describePlace(
  place: string | null | undefined,
  lessons: readonly CatalogLesson[],
): string {
  if (place === undefined) return 'Offline';
  return lessons.find(({ slug }) => slug === place)?.title ?? 'Another page';
}

function countEach(slugs: readonly (string | null)[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const slug of slugs) if (slug) counts.set(slug, (counts.get(slug) ?? 0) + 1);
  return counts;
}
