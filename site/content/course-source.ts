import { join, resolve } from 'node:path';

/** Where a site's content lies. */
export interface CourseSource {
  readonly packageRoot: string;
  /** The bundled lessons, or the folder that stands in for them. */
  readonly lessonsDirectory: string;
  /** A team's folder, with `di-lab.yaml` and `lessons/`. */
  readonly projectDirectory?: string;
  /** The slug of the track, if the site is built for a SCORM package. */
  readonly scormTrack?: string;
}

/** `DI_LAB_LESSONS` replaces the bundled lessons, and `DI_LAB_PROJECT` adds a team's to them. */
export function courseSourceOf(environment: NodeJS.ProcessEnv, packageRoot: string): CourseSource {
  const { DI_LAB_LESSONS: lessons, DI_LAB_PROJECT: project } = environment;
  return {
    packageRoot,
    lessonsDirectory: resolve(lessons || join(packageRoot, 'lessons')),
    projectDirectory: project ? resolve(project) : undefined,
    scormTrack: environment.DI_LAB_SCORM || undefined,
  };
}

export function teamLessonsIn(projectDirectory: string): string {
  return join(projectDirectory, 'lessons');
}

export function lessonDirectoriesOf({
  lessonsDirectory,
  projectDirectory,
}: CourseSource): string[] {
  return [lessonsDirectory, ...(projectDirectory ? [teamLessonsIn(projectDirectory)] : [])];
}
