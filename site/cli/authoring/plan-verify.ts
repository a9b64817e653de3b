import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { CourseError, problemsOf, type CourseProblem } from '../../content/course-error.ts';
import { courseSourceOf, teamLessonsIn, type CourseSource } from '../../content/course-source.ts';
import { isBelow, isDirectory } from '../../content/disk.ts';
import { describeLeftOut } from '../../content/left-out.ts';
import { siteLinksOf } from '../../content/links.ts';
import type { Lesson } from '../../content/model.ts';
import { findConfigFile } from '../../content/read-config.ts';
import { lessonSlugsIn } from '../../content/read-course.ts';
import { readCurriculum } from '../../content/read-curriculum.ts';
import { knownLessons, readTracks } from '../../content/read-tracks.ts';
import { checkLinks } from './check-links.ts';
import { selectLessons } from './select-lessons.ts';

export interface VerifyPlace {
  readonly packageRoot: string;
  readonly environment: NodeJS.ProcessEnv;
  /** The team's folder, if the command runs in one. */
  readonly project: string | undefined;
  /** The folder that `new` writes to. */
  readonly ownLessons: string;
}

/** What `verify` finds by reading, and the lessons whose code it has yet to run. */
export interface VerifyPlan {
  readonly checked: readonly { name: string; problems: readonly CourseProblem[] }[];
  readonly notes: readonly string[];
  readonly lessons: readonly Lesson[];
}

/** Throws a `CourseError` if the target cannot be read. */
export function planVerify(target: string | undefined, place: VerifyPlace): VerifyPlan {
  const path = target === undefined ? undefined : resolve(target);
  const project = (path && projectAround(path)) ?? place.project;
  const source = courseSourceOf(
    { ...place.environment, DI_LAB_PROJECT: project },
    place.packageRoot,
  );
  if (!project) return planOutsideProject(target, place, source);

  const own = teamLessonsIn(project);
  if (!path || !target || path === project || path === own) return planProject(source);
  if (path === findConfigFile(project) || isBelow(join(own, 'tracks'), path)) {
    return { ...planProject(source), lessons: [] };
  }
  const lessons = selectLessons(target, own, source.lessonsDirectory);
  const counts = ({ file }: CourseProblem): boolean =>
    dirname(file) === project || lessons.some(({ directory }) => isBelow(directory, file));
  try {
    const links = siteLinksOf(
      lessons.filter(({ directory }) => isBelow(own, directory)),
      [],
    );
    const problems = checkLinks(links, readCurriculum(source), source.packageRoot);
    return { checked: [{ name: 'links', problems }], notes: [], lessons };
  } catch (error) {
    if (!(error instanceof CourseError)) throw error;
    // The faults of other lessons do not count.
    if (error.problems.some(counts)) throw new CourseError(error.problems.filter(counts));
    const note = 'Links were not checked, because other files have faults. Run "di-lab verify".';
    return { checked: [], notes: [note], lessons };
  }
}

/** The project that an existing path is, or belongs to as its configuration or in its lessons. */
function projectAround(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  for (let folder = path; folder !== dirname(folder); folder = dirname(folder)) {
    const config = findConfigFile(folder);
    if (config && (path === folder || path === config || isBelow(teamLessonsIn(folder), path))) {
      return folder;
    }
  }
  return undefined;
}

function planProject(source: CourseSource): VerifyPlan {
  const curriculum = readCurriculum(source);
  const { config, lessons, tracks } = curriculum.project!;
  const problems = checkLinks(siteLinksOf(lessons, tracks), curriculum, source.packageRoot);
  const read = [basename(config.file), ...tracks.map(({ slug }) => `track ${slug}`)];
  return {
    checked: [...read.map((name) => ({ name, problems: [] })), { name: 'links', problems }],
    notes: describeLeftOut(source, curriculum),
    lessons,
  };
}

function planOutsideProject(
  target: string | undefined,
  { ownLessons }: VerifyPlace,
  { lessonsDirectory }: CourseSource,
): VerifyPlan {
  const usual = existsSync(ownLessons) ? ownLessons : lessonsDirectory;
  const path = resolve(target ?? usual);
  const tracksFolder = [path, dirname(path)].find((it) => basename(it) === 'tracks');
  const isTracks = tracksFolder !== undefined && existsSync(path);
  const lessons = isTracks ? [] : selectLessons(target, usual);
  const course = isTracks ? dirname(tracksFolder) : path;
  if (!isDirectory(join(course, 'tracks'))) return { checked: [], notes: [], lessons };

  // A folder of lessons may be on its way into a course that has the bundled ones.
  const check = knownLessons([...new Set([course, lessonsDirectory].flatMap(lessonSlugsIn))]);
  const problems = problemsOf((report) => readTracks(course, check, report));
  return { checked: [{ name: 'tracks', problems }], notes: [], lessons };
}
