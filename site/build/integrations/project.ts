import { AstroError } from 'astro/errors';
import { CourseError } from '../../content/course-error.ts';
import type { CourseSource } from '../../content/course-source.ts';
import { readConfig, type ProjectConfig } from '../../content/read-config.ts';

/** The `di-lab.yaml` of the build, if it is a team's. */
export function configOf({ projectDirectory }: CourseSource): ProjectConfig | undefined {
  try {
    return projectDirectory === undefined ? undefined : readConfig(projectDirectory);
  } catch (error) {
    return toAstroError(error);
  }
}

export function toAstroError(error: unknown): never {
  if (!(error instanceof CourseError)) throw error;
  const explained = new AstroError(`The lessons cannot be built.\n\n${error.message}`);
  // The mistake is in the author's files, so a stack trace would not help.
  explained.stack = '';
  throw explained;
}
