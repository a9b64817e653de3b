import { basename } from 'node:path';
import { counted } from '../shared/counted.ts';
import { collectProblems } from './course-error.ts';
import { checkExclusions, leftOutProblem } from './exclusions.ts';
import { siteLinksOf, targetOf } from './links.ts';
import { mergeModules } from './merge-modules.ts';
import type { ProjectConfig } from './read-config.ts';
import { courseOf, lessonSlugsIn, readModules, type ModuleFolder } from './read-course.ts';
import type { Curriculum } from './read-curriculum.ts';
import { knownLessons, readTracks, type Track } from './read-tracks.ts';

export interface BundledCourse {
  readonly modules: readonly ModuleFolder[];
  readonly tracks: readonly Track[];
}

export function readBundled(lessonsDirectory: string): BundledCourse {
  const modules = collectProblems((report) => readModules(lessonsDirectory, report));
  const check = knownLessons(lessonSlugsIn(lessonsDirectory));
  const tracks = collectProblems((report) => readTracks(lessonsDirectory, check, report));
  return { modules, tracks };
}

/** Adds the team's folder to the bundled course, less what the configuration leaves out. */
export function mergeProject(
  bundled: BundledCourse,
  lessonsDirectory: string,
  config: ProjectConfig,
): Curriculum {
  const ownModules = collectProblems((report) => readModules(lessonsDirectory, report));
  return collectProblems((report) => {
    const lessons = courseOf(ownModules).lessons;
    const bundledLessons = courseOf(bundled.modules).lessons;
    const excluded = checkExclusions(
      'lessons',
      bundledLessons,
      lessons,
      config,
      report,
      bundled.modules,
    );
    const course = courseOf(mergeModules(bundled.modules, ownModules, excluded));
    if (course.lessons.length === 0) {
      report(config.file, 'No lesson is left. Keep a bundled one, or add one with "di-lab new".');
    }

    const checkKnown = knownLessons(course.lessons.map(({ slug }) => slug));
    const check = (slug: string): string | undefined =>
      checkKnown(slug) && (leftOutProblem('lessons', slug, config) ?? checkKnown(slug));
    const ownTracks = readTracks(lessonsDirectory, check, report);
    const excludedTracks = checkExclusions('tracks', bundled.tracks, ownTracks, config, report);
    const kept = bundled.tracks.filter(({ slug }) => !excludedTracks.has(slug));
    const shortened = kept.map((track) => ({
      ...track,
      lessons: track.lessons.filter((slug) => !checkKnown(slug)),
    }));
    // The team's tracks are the ones that its learners come for.
    const tracks = [...ownTracks, ...shortened.filter((track) => track.lessons.length > 0)];

    const shown = { lessons: course.lessons, tracks };
    for (const { href, path, file, line } of siteLinksOf(lessons, ownTracks)) {
      const target = targetOf(path);
      if (!target || shown[target.kind].some(({ slug }) => slug === target.slug)) continue;
      const isEmptied = target.kind === 'tracks' && kept.some(({ slug }) => slug === target.slug);
      const problem = isEmptied
        ? `${basename(config.file)} leaves out every lesson of the track "${target.slug}".`
        : leftOutProblem(target.kind, target.slug, config);
      if (problem) report(file, `The link to ${href} leads nowhere. ${problem}`, line);
    }

    const notes = kept.flatMap((track, index) => describeShortening(track, shortened[index]!));
    return { course, tracks, project: { config, lessons, tracks: ownTracks, notes } };
  });
}

function describeShortening(before: Track, after: Track): string[] {
  const lost = before.lessons.filter((slug) => !after.lessons.includes(slug));
  if (lost.length === 0) return [];
  return after.lessons.length === 0
    ? [`The track "${before.slug}" is left out, because all of its lessons are.`]
    : [
        `The track "${before.slug}" goes without ${counted(lost.length, 'lesson')}: ${lost.join(', ')}. ` +
          'Its welcome and notes still describe the whole track.',
      ];
}
