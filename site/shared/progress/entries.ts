import type { Files } from '../../../sandbox-runtime/protocol/job.ts';
import type { RunState } from '../../../sandbox-runtime/protocol/run-state.ts';

/**
 * All progress is a set of entries, each a dated fact. Merging two sets is their union, which is
 * why tabs, devices and imports cannot overwrite one another.
 */
export type Entry = Draft | Verdict | SolutionViewed | HintsShown | Answer | Visit | Tick;

interface EntryBase {
  /** A workbench id, or a lesson slug for a visit. */
  readonly subject: string;
  /** Milliseconds since 1970. */
  readonly at: number;
}

/** `replaced` is a copy of the editor's code, taken just before other code took its place. */
export const draftOrigins = [
  'edit',
  'replaced',
  'reset',
  'restore',
  'solution',
  'template',
] as const;
export type DraftOrigin = (typeof draftOrigins)[number];

export interface Draft extends EntryBase {
  readonly kind: 'draft';
  readonly revision: string;
  readonly origin: DraftOrigin;
  readonly files: Files;
}

export const verdictStatuses = ['passed', 'failed', 'error', 'timeout'] as const;

export interface Verdict extends EntryBase {
  readonly kind: 'verdict';
  readonly revision: string;
  readonly status: (typeof verdictStatuses)[number];
  /** The names of the checks that failed. */
  readonly failing: readonly string[];
  /** How many presses of Check in a row have not passed, this one included. 0 for a re-run. */
  readonly failedInARow: number;
  /** The code that was checked. */
  readonly files: Files;
}

export interface SolutionViewed extends EntryBase {
  readonly kind: 'solution-viewed';
}

export interface HintsShown extends EntryBase {
  readonly kind: 'hints-shown';
  readonly count: number;
}

/** The learner's choice in a prediction. */
export interface Answer extends EntryBase {
  readonly kind: 'answer';
  readonly revision: string;
  readonly choice: string;
  readonly correct: boolean;
}

export interface Visit extends EntryBase {
  readonly kind: 'visit';
}

/** An LMS's word that an exercise was passed. It has no code, and is never stored or exported. */
export interface Tick extends EntryBase {
  readonly kind: 'tick';
}

export type EntryOf<Kind extends Entry['kind']> = Extract<Entry, { kind: Kind }>;

export type CheckOutcome = Pick<Verdict, 'status' | 'failing'>;

/** Nothing for a plain run, a stopped check or an outage, which say nothing about the code. */
export function checkOutcomeOf(
  run: Pick<RunState, 'mode' | 'status' | 'checks' | 'end'>,
): CheckOutcome | undefined {
  const { status, checks } = run;
  if (run.mode !== 'check' || run.end?.reason === 'outage') return undefined;
  if (status === 'idle' || status === 'running' || status === 'stopped') return undefined;
  const failing = checks.filter(({ outcome }) => outcome === 'failed').map(({ name }) => name);
  return { status, failing };
}

/** The entries of one kind, newest first. The order does not depend on the order given. */
export function newestFirst<Kind extends Entry['kind']>(
  entries: readonly Entry[],
  kind: Kind,
): EntryOf<Kind>[] {
  return entries.filter((entry): entry is EntryOf<Kind> => entry.kind === kind).sort(byNewest);
}

export function byNewest(a: Entry, b: Entry): number {
  if (a.at !== b.at) return b.at - a.at;
  const [first, second] = [JSON.stringify(a), JSON.stringify(b)];
  return Number(first > second) - Number(first < second);
}

export function sameFiles(a: Files, b: Files): boolean {
  const paths = Object.keys(a);
  return (
    paths.length === Object.keys(b).length &&
    paths.every((path) => Object.hasOwn(b, path) && a[path] === b[path])
  );
}
