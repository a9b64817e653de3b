import type { Course, Lesson } from './model.ts';
import type { Catalog, CatalogLesson, CatalogTrack } from '../shared/catalog.ts';

export function catalogOf(course: Course, tracks: readonly CatalogTrack[]): Catalog {
  return {
    modules: course.modules.map(({ slug, title }) => ({ slug, title })),
    lessons: course.lessons.map(outlineOf),
    tracks: tracks.map(({ slug, title, lessons }) => ({ slug, title, lessons })),
  };
}

function outlineOf({ slug, moduleSlug, title, minutes, workbenches }: Lesson): CatalogLesson {
  return {
    slug,
    moduleSlug,
    title,
    minutes,
    exercises: workbenches
      .filter(({ kind }) => kind === 'exercise')
      .map(({ id, title, revision }) => ({ id, title, revision })),
    examples: workbenches.filter(({ kind }) => kind !== 'exercise').map(({ id }) => id),
    predictions: workbenches
      .filter(({ kind }) => kind === 'prediction')
      .map(({ id, title, revision }) => ({ id, title, revision })),
  };
}
