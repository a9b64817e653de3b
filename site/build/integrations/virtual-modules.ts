import { join, posix } from 'node:path';
import { notesFileOf } from '../../content/read-tracks.ts';
import type { SiteContent } from '../../content/site-content.ts';

/**
 * The code of a module that exports these very values. Pages are rendered in this process, and the
 * course as code would be megabytes for the bundler to parse.
 */
export function liveModule(id: string, exports: object): string {
  const name = id.replace('\0', '');
  Reflect.set(globalThis, Symbol.for(name), exports);
  return `export const { ${Object.keys(exports).join()} } = globalThis[Symbol.for(${quote(name)})];`;
}

/**
 * The code of `virtual:di-lab/prose`. It comes from the same reading of the folder as the data.
 * A content collection would learn of a new lesson at another moment, and fail on its page.
 */
export function proseModule({ course, tracks }: SiteContent, isDev: boolean): string {
  const pathOf = (...parts: string[]): string => join(...parts).replaceAll('\\', '/');
  const lessons = course.lessons.map(({ slug, directory, hasModuleCode }) =>
    loader(slug, pathOf(directory, 'index.mdx'), isDev && !hasModuleCode),
  );
  const notes = tracks
    .filter((track) => track.hasNotes)
    .map((track) => loader(track.slug, pathOf(notesFileOf(track)), isDev));
  return `export const lessonProse = {${lessons.join()}};\nexport const trackNotes = {${notes.join()}};`;
}

/**
 * To find a page's styles, the dev server loads every module that the page might import, which
 * would be the whole course. So a module that brings no styles is hidden from it.
 */
function loader(slug: string, path: string, isHidden: boolean): string {
  const url = posix.join('/@fs/', path);
  const argument = isHidden ? `/* @vite-ignore */ String(${quote(url)})` : quote(path);
  return `${quote(slug)}: () => import(${argument})`;
}

function quote(text: string): string {
  return JSON.stringify(text);
}
