import type { CatalogExercise, CatalogLesson } from '../../../../shared/catalog.ts';

/** One exercise of the lesson on view, or else a whole lesson in summary. */
export interface Column {
  readonly lesson: CatalogLesson;
  readonly exercise?: CatalogExercise;
}

export function columnsOf(
  lessons: readonly CatalogLesson[],
  onView: CatalogLesson | undefined,
): Column[] {
  return lessons.flatMap((lesson) =>
    lesson === onView && lesson.exercises.length > 0
      ? lesson.exercises.map((exercise) => ({ lesson, exercise }))
      : [{ lesson }],
  );
}
