import { join, posix } from 'node:path';
import { notesFileOf } from '../../content/read-tracks.ts';
import type { SiteContent } from '../../content/site-content.ts';

/** Followed by a slug, the name of the module with that lesson's `LessonResults`. */
export const resultsPrefix = 'virtual:di-lab/results/';

/** Exports each property. A JSON string is much quicker to bundle than a literal. */
export function dataModule(data: object): string {
  return Object.entries(data)
    .map(([name, value]) => `export const ${name} = JSON.parse(${quote(JSON.stringify(value))});`)
    .join('\n');
}

/** The code of `virtual:di-lab/content`. */
export function contentModule(content: SiteContent, isDev: boolean): string {
  const results = content.course.lessons.map(({ slug }) =>
    loader(slug, resultsPrefix + slug, isDev),
  );
  return `${dataModule(content)}\nexport const lessonResults = {${results.join()}};`;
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
function loader(slug: string, id: string, isHidden: boolean): string {
  const url = posix.join(id.startsWith(resultsPrefix) ? '/' : '/@fs/', id);
  const argument = isHidden ? `/* @vite-ignore */ String(${quote(url)})` : quote(id);
  return `${quote(slug)}: () => import(${argument})`;
}

function quote(text: string): string {
  return JSON.stringify(text);
}
