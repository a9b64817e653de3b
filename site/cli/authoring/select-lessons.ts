import { basename, dirname, resolve } from 'node:path';
import { collectProblems, CourseError } from '../../content/course-error.ts';
import { isDirectory } from '../../content/disk.ts';
import type { Lesson } from '../../content/model.ts';
import { lessonFolders, moduleFolders, readCourse } from '../../content/read-course.ts';
import { isLessonFolder, readLesson } from '../../content/read-lesson.ts';
import { slugOf } from '../../content/slug.ts';

/**
 * The lessons that a command-line argument means: a slug, a workbench id, or the folder of a
 * course, module, lesson or workbench. Other lessons are not read, so their faults do not count.
 */
export function selectLessons(
  target: string | undefined,
  lessonsDirectory: string,
  ...otherDirectories: string[]
): readonly Lesson[] {
  if (target === undefined) return readCourse(lessonsDirectory).lessons;

  const [slug, name] = target.split('/');
  const known = [lessonsDirectory, ...otherDirectories]
    .flatMap(moduleFolders)
    .flatMap(lessonFolders);
  const named = known.find((folder) => slugOf(basename(folder)) === slug);
  const path = resolve(target).replace(/[\\/]index\.mdx$/, '');
  if (isLessonFolder(path)) return read([path]);
  if (isLessonFolder(dirname(path))) return narrow(read([dirname(path)]), basename(path));
  if (named) return name ? narrow(read([named]), name) : read([named]);
  if (lessonFolders(path).some(isLessonFolder)) return read(lessonFolders(path));
  if (isDirectory(path)) return readCourse(path).lessons;

  const slugs = known.map((folder) => slugOf(basename(folder))).join(', ');
  const message = `This is neither a folder nor a lesson. The lessons are: ${slugs}.`;
  throw new CourseError([{ file: path, message }]);
}

function read(folders: readonly string[]): Lesson[] {
  return collectProblems((report) => folders.flatMap((folder) => readLesson(folder, report) ?? []));
}

function narrow(lessons: readonly Lesson[], name: string): Lesson[] {
  return lessons.map((lesson) => {
    const workbenches = lesson.workbenches.filter((workbench) => workbench.name === name);
    const pictures = lesson.pictures.filter((picture) => picture.of.split('/')[0] === name);
    if (workbenches.length + pictures.length > 0) return { ...lesson, workbenches, pictures };
    const names = lesson.workbenches.map((workbench) => workbench.name).join(', ');
    const message = `This lesson embeds no "${name}". It embeds: ${names}.`;
    throw new CourseError([{ file: lesson.directory, message }]);
  });
}
