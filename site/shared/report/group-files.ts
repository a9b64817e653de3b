import type { ProgressFile } from '../progress/write-progress-file.ts';

/** A progress file in a report. */
export interface AddedFile extends ProgressFile {
  /** Counts from 1, in the order of adding. */
  readonly number: number;
  readonly fileName: string;
  /** Set if the reader wants it in a row of its own. */
  readonly apart: boolean;
}

/**
 * The files of each person: those with one id, or else with one name. A file with only a name joins
 * an id if no other id goes by that name. The groups do not depend on the order of the files.
 */
export function groupFiles(files: readonly AddedFile[]): AddedFile[][] {
  const groups = new Map<string, AddedFile[]>();
  for (const file of files) {
    const key = groupKey(file, files);
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  return [...groups.values()];
}

function groupKey(file: AddedFile, files: readonly AddedFile[]): string {
  const name = matchKey(file.learner);
  const ids = file.learnerId ? [matchKey(file.learnerId)] : idsNamed(name, files);
  if (file.apart || !(file.learnerId || name)) return `file ${file.number}`;
  if (ids.length === 1) return `id ${ids[0]}`;
  // Among people who are known to share a name, the name alone says nothing.
  return ids.length === 0 ? `name ${name}` : `file ${file.number}`;
}

/** The different ids that were given with a name. */
export function idsNamed(name: string | undefined, files: readonly AddedFile[]): string[] {
  const key = matchKey(name);
  const named = files.filter((it) => it.learnerId && key && matchKey(it.learner) === key);
  return [...new Set(named.map((it) => matchKey(it.learnerId)))];
}

/** Equal for names or ids that differ only in case, spacing or how a letter is encoded. */
export function matchKey(text = ''): string {
  return text
    .normalize('NFKC')
    .replace(/[\s\p{Cc}\p{Cf}]/gu, '')
    .toLowerCase();
}
