import type { Learner } from '../../../shared/class-protocol/responses.ts';

export const nameOrder = new Intl.Collator(undefined, { numeric: true });

/** Without case and accents. */
export function plainName(name: string): string {
  return name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim();
}

/** Learners who gave the same name, each later one paired with the first. The server adds "(2)". */
export function namesakes<Person extends Pick<Learner, 'name'>>(
  inOrderOfJoining: readonly Person[],
): [first: Person, later: Person][] {
  const firsts = new Map<string, Person>();
  return inOrderOfJoining.flatMap((learner): [Person, Person][] => {
    const name = plainName(learner.name).replace(/ \(\d+\)$/, '');
    const first = firsts.get(name);
    if (!first) firsts.set(name, learner);
    return first ? [[first, learner]] : [];
  });
}
