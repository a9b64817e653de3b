import { draftOrigins, verdictStatuses, type Entry, type Tick } from './entries.ts';
import { count, flag, isObject, oneOf, recordOf, text, texts, type Test } from '../type-guards.ts';

export const latestDate = 8.64e15;

const time: Test = (value) => count(value) && Number(value) <= latestDate;
const files = recordOf(text);

type StoredEntry = Exclude<Entry, Tick>;

const fieldsByKind: { [E in StoredEntry as E['kind']]: Record<OwnField<E>, Test> } = {
  draft: { revision: text, origin: oneOf(draftOrigins), files },
  verdict: {
    revision: text,
    status: oneOf(verdictStatuses),
    failing: texts,
    failedInARow: count,
    files,
  },
  'solution-viewed': {},
  'hints-shown': { count },
  answer: { revision: text, choice: text, correct: flag },
  visit: {},
};

type OwnField<E> = Exclude<keyof E, 'kind' | 'subject' | 'at'>;

export type EntryReading = { readonly entry: Entry } | { readonly badField: string };

/** Checks an untrusted value. Fields come back in a fixed order, so equal entries print alike. */
export function readEntry(value: unknown): EntryReading {
  if (!isObject(value) || !oneOf(Object.keys(fieldsByKind))(value.kind)) {
    return { badField: 'kind' };
  }
  const ownFields: Record<string, Test> = fieldsByKind[value.kind as StoredEntry['kind']];
  const fields = Object.entries({ kind: text, subject: text, at: time, ...ownFields });
  const bad = fields.find(([name, test]) => !test(value[name]));
  if (bad) return { badField: bad[0] };
  const entry: unknown = Object.fromEntries(fields.map(([name]) => [name, value[name]]));
  return { entry: entry as Entry };
}
