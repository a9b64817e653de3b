import type { Entry } from '../progress/entries.ts';
import { idsNamed, matchKey, type AddedFile } from './group-files.ts';

/** What the reader should check about the row that a file went into. */
export function matchNote(
  file: AddedFile,
  group: readonly AddedFile[],
  all: readonly AddedFile[],
): string | undefined {
  const { learner, learnerId, apart } = file;
  if (!learner && !learnerId) return 'It has no name or id, so it has a row of its own.';
  if (!apart && !learnerId && idsNamed(learner, all).length > 1) {
    return 'It has no id, and several people have its name, so it has a row of its own.';
  }

  const earlier = group.filter(({ number }) => number < file.number);
  const renamed = earlier.find(
    (it) => learner && it.learner && matchKey(it.learner) !== matchKey(learner),
  );
  if (renamed) {
    return `It shares a row with ${renamed.fileName}, which has another name but the same id.`;
  }
  const matches = (other: AddedFile): boolean =>
    Boolean(learnerId && other.learnerId) || shareWork(file, other);
  return earlier.length === 0 || earlier.some(matches)
    ? undefined
    : `It shares a row with ${earlier[0]!.fileName} because of the name, but has none of the same ` +
        'work. That fits one person on two devices, and also two people with one name.';
}

function shareWork(a: AddedFile, b: AddedFile): boolean {
  const keyOf = ({ kind, subject, at }: Entry): string => `${kind} ${subject} ${at}`;
  const keys = new Set(a.entries.map(keyOf));
  return b.entries.some((entry) => keys.has(keyOf(entry)));
}

/** What a file holds that the report cannot show. */
export function contentNotes(file: AddedFile, exerciseIds: readonly string[]): string[] {
  const checked = file.entries.filter(({ kind }) => kind === 'verdict').map((it) => it.subject);
  const unknown = new Set(checked.filter((id) => !exerciseIds.includes(id))).size;
  const unreadable = file.unreadable.length;
  return [
    unknown > 0 && `Results for exercises that this site does not have: ${unknown}.`,
    unreadable > 0 && `Records that the learner’s browser could not read: ${unreadable}.`,
  ].filter((note) => typeof note === 'string');
}
