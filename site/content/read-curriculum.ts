import { collectProblems } from './course-error.ts';
import { teamLessonsIn, type CourseSource } from './course-source.ts';
import { mergeProject, readBundled } from './merge-project.ts';
import type { Course, Lesson } from './model.ts';
import { readConfig, type ProjectConfig } from './read-config.ts';
import { readCourse } from './read-course.ts';
import { knownLessons, readTracks, type Track } from './read-tracks.ts';

/** The lessons and tracks that a site shows. */
export interface Curriculum {
  readonly course: Course;
  readonly tracks: readonly Track[];
  readonly project?: Project;
}

export interface Project {
  readonly config: ProjectConfig;
  /** The team's own, which are also in the course. */
  readonly lessons: readonly Lesson[];
  readonly tracks: readonly Track[];
  /** What leaving lessons out did to the rest of the bundled course, a sentence each. */
  readonly notes: readonly string[];
}

/** Runs no code. Throws a `CourseError` that lists the faults. */
export function readCurriculum({ lessonsDirectory, projectDirectory }: CourseSource): Curriculum {
  if (projectDirectory === undefined) {
    const course = readCourse(lessonsDirectory);
    const check = knownLessons(course.lessons.map(({ slug }) => slug));
    const tracks = collectProblems((report) => readTracks(lessonsDirectory, check, report));
    return { course, tracks };
  }
  const config = readConfig(projectDirectory);
  const own = teamLessonsIn(projectDirectory);
  // `DI_LAB_LESSONS=lessons` in a project makes a site of the team's lessons alone.
  const bundled =
    own === lessonsDirectory ? { modules: [], tracks: [] } : readBundled(lessonsDirectory);
  return mergeProject(bundled, own, config);
}
