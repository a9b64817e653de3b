import { matchKey } from './group-files.ts';
import type { Person } from './person.ts';

/** "2026-03-01 09:30:00" */
export function utcTime(at: number): string {
  return new Date(at).toISOString().slice(0, 19).replace('T', ' ');
}

/** A label for each person, in the same order: the name, and as much more as tells them apart. */
export function labelsOf(people: readonly Person[]): string[] {
  const longer: ((person: Person) => string)[] = [
    (it) => (it.name && it.learnerId ? `${it.name} (${it.learnerId})` : nameOf(it)),
    (it) => `${nameOf(it)} (${utcTime(it.exportedAt)} UTC)`,
    (it) => `${nameOf(it)} (file ${it.key})`,
  ];
  return longer.reduce((labels, lengthen) => {
    const keys = labels.map(matchKey);
    const isShared = (key: string): boolean => keys.indexOf(key) !== keys.lastIndexOf(key);
    return people.map((person, at) => (isShared(keys[at]!) ? lengthen(person) : labels[at]!));
  }, people.map(nameOf));
}

function nameOf({ name, learnerId }: Person): string {
  return name ?? learnerId ?? 'No name';
}
