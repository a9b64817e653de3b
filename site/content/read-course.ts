import { basename, join } from 'node:path';
import { z } from 'zod';
import { collectProblems, shortPath, type Report } from './course-error.ts';
import { findYaml, foldersIn, readText } from './disk.ts';
import type { Course, Lesson } from './model.ts';
import { parseYaml } from './parse-yaml.ts';
import { isLessonFolder, readLesson } from './read-lesson.ts';
import { slugOf, titleOf } from './slug.ts';
import { text } from './yaml-fields.ts';

const moduleSchema = z.strictObject({ title: text, summary: z.string().optional() });

export interface ModuleFolder {
  readonly slug: string;
  readonly directory: string;
  /** From `module.yaml`. */
  readonly title?: string;
  readonly summary?: string;
  readonly lessons: readonly Lesson[];
}

/** Reads `<lessons>/<module>/<lesson>/`. Throws a `CourseError` that lists every fault. */
export function readCourse(lessonsDirectory: string): Course {
  return collectProblems((report) => {
    const course = courseOf(readModules(lessonsDirectory, report));
    if (lessonSlugsIn(lessonsDirectory).length === 0) {
      report(lessonsDirectory, 'No lesson was found. They lie at <module>/<lesson>/index.mdx.');
    }
    return course;
  });
}

export function readModules(lessonsDirectory: string, report: Report): ModuleFolder[] {
  const modules = moduleFolders(lessonsDirectory).map((folder) => readModule(folder, report));
  reportSharedSlugs(
    modules.flatMap((module) => module.lessons),
    report,
  );
  return modules;
}

/** Leaves out the modules that have no lesson. */
export function courseOf(folders: readonly ModuleFolder[]): Course {
  const modules = folders
    .filter(({ lessons }) => lessons.length > 0)
    .map(({ slug, title = titleOf(slug), summary = '', lessons }) => ({
      slug,
      title,
      summary,
      lessons,
    }));
  return { modules, lessons: modules.flatMap((module) => module.lessons) };
}

export function moduleFolders(lessonsDirectory: string): string[] {
  return foldersIn(lessonsDirectory)
    .filter((name) => name !== 'tracks')
    .map((name) => join(lessonsDirectory, name));
}

export function lessonFolders(moduleDirectory: string): string[] {
  return foldersIn(moduleDirectory).map((name) => join(moduleDirectory, name));
}

/** From the names of the folders alone. */
export function lessonSlugsIn(lessonsDirectory: string): string[] {
  return moduleFolders(lessonsDirectory).flatMap(foldersIn).map(slugOf);
}

function readModule(directory: string, report: Report): ModuleFolder {
  const file = findYaml(directory, 'module', report);
  const source = file && readText(file, report);
  const details = source === undefined ? undefined : parseYaml(source, moduleSchema, file!, report);
  const misplaced = isLessonFolder(directory);
  if (misplaced) report(directory, 'Move this lesson into a module: <module>/<lesson>/index.mdx.');
  const folders = misplaced ? [] : lessonFolders(directory);
  const lessons = folders.flatMap((folder) => readLesson(folder, report) ?? []);
  return { slug: slugOf(basename(directory)), directory, ...details?.data, lessons };
}

function reportSharedSlugs(lessons: readonly Lesson[], report: Report): void {
  for (const lesson of lessons) {
    const first = lessons.find((other) => other.slug === lesson.slug);
    if (first && first !== lesson) {
      const clash = `${shortPath(first.directory)} is already served at /lessons/${lesson.slug}/.`;
      report(lesson.directory, `${clash} Rename one of the two folders.`);
    }
  }
}
