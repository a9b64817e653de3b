import type { Catalog } from '../shared/catalog.ts';
import { catalogOf } from './build-catalog.ts';
import type { Course } from './model.ts';
import { readCourse } from './read-course.ts';
import { readTracks, type Track } from './read-tracks.ts';

/** All that pages know of the lessons folder without running its code. It is plain data. */
export interface SiteContent {
  readonly course: Course;
  readonly tracks: readonly Track[];
  readonly catalog: Catalog;
}

export function readSiteContent(lessonsDirectory: string): SiteContent {
  const course = readCourse(lessonsDirectory);
  const slugs = course.lessons.map((lesson) => lesson.slug);
  const tracks = readTracks(lessonsDirectory, slugs);
  return { course, tracks, catalog: catalogOf(course, tracks) };
}
