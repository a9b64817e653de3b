import type { CatalogLesson } from '../catalog.ts';

/** What SCORM 1.2 obliges an LMS to keep. */
export const suspendDataLimit = 4096;

const header = 'dilab1:';
// Only letters and digits, which no LMS escapes and no firewall filters.
const alphabet = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const codeLength = 5;

export const maxTicks = Math.floor((suspendDataLimit - header.length) / codeLength);

export interface PackagedLesson extends Pick<CatalogLesson, 'slug'> {
  readonly exercises: readonly { readonly id: string; readonly revision: string }[];
}

/** What can be ticked: each exercise by its id, and each lesson without exercises by its slug. */
export function tickSubjects(lessons: readonly PackagedLesson[]): string[] {
  return lessons.flatMap(({ slug, exercises }) =>
    exercises.length > 0 ? exercises.map(({ id }) => id) : [slug],
  );
}

/** Depends on the subject alone, so it holds in every later package. The hash is 32-bit FNV-1a. */
export function tickCode(subject: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(subject)) {
    hash = Math.imul(hash ^ byte, 0x01000193) >>> 0;
  }
  const digit = (place: number): number =>
    Math.floor(hash / alphabet.length ** place) % alphabet.length;
  return Array.from({ length: codeLength }, (_, place) => alphabet[digit(place)]).join('');
}

/** Codes past the limit are left out, so give those that matter most first. */
export function writeSuspendData(codes: readonly string[]): string {
  return header + codes.slice(0, maxTicks).join('');
}

/** The codes, or nothing if the text comes from a newer version or from other software. */
export function readSuspendData(stored: string): string[] | undefined {
  const text = stored.trim();
  // Some systems answer with the name of their language's empty value.
  if (['', 'null', 'undefined'].includes(text)) return [];
  const body = text.slice(header.length);
  if (!text.startsWith(header) || !/^[0-9A-Za-z]*$/.test(body)) return undefined;
  // If an LMS has cut the text short, the whole codes still count.
  return body.match(new RegExp(`.{${codeLength}}`, 'g')) ?? [];
}
