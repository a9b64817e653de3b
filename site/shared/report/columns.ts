import type { CatalogExercise, CatalogLesson } from '../catalog.ts';

/** An exercise, as reports name it. */
export interface Column extends CatalogExercise {
  readonly lessonTitle: string;
}

export function columnsOf(lessons: readonly CatalogLesson[]): Column[] {
  return lessons.flatMap(({ title, exercises }) =>
    exercises.map((exercise) => ({ ...exercise, lessonTitle: title })),
  );
}

/** "Lifetimes: Fix the cart" */
export function columnName({ lessonTitle, title }: Column): string {
  return `${lessonTitle}: ${title}`;
}

/** Titles can change or repeat, so the id follows for programs that read the file. */
export function columnNameWithId(column: Column): string {
  return `${columnName(column)} (${column.id})`;
}
