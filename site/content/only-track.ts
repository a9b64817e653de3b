import type { Curriculum } from './read-curriculum.ts';

/** The track as a whole course: one module, with the track's slug, title, welcome and order. */
export function onlyTrack(curriculum: Curriculum, slug: string): Curriculum {
  const track = curriculum.tracks.find((it) => it.slug === slug);
  if (!track) throw new Error(`There is no track "${slug}".`);
  const lessons = track.lessons
    .flatMap((wanted) => curriculum.course.lessons.filter((lesson) => lesson.slug === wanted))
    .map((lesson) => ({ ...lesson, moduleSlug: slug }));
  const modules = [{ slug, title: track.title, summary: track.welcome.join('\n\n'), lessons }];
  return { ...curriculum, course: { modules, lessons }, tracks: [] };
}
