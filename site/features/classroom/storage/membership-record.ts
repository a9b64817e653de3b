import type { Ballot, HelpChange } from '../../../shared/class-protocol/requests.ts';
import type { ClassState, Message } from '../../../shared/class-protocol/responses.ts';
import type { LearnerVote } from '../../../shared/class-protocol/votes.ts';
import {
  count,
  flag,
  oneOf,
  orNull,
  recordOf,
  shape,
  text,
  texts,
} from '../../../shared/type-guards.ts';
import { readVersioned, writeVersioned } from './versioned.ts';

const statuses = ['member', 'leaving', 'removed', 'signed-out', 'deleted'] as const;

export const messageKinds = ['announcement', 'reply'] as const;
export type MessageKind = (typeof messageKinds)[number];

/** The sequence number given to one state of an exercise, so that every tab sends the same one. */
export interface Stamp {
  readonly digest: string;
  readonly sequence: number;
}

export interface Membership {
  readonly serverUrl: string;
  /** This browser's secret. Each of a learner's devices has its own. */
  readonly token: string;
  readonly name: string;
  /** `leaving` lasts until the server has deleted the learner's data. */
  readonly status: (typeof statuses)[number];
  /** From the server's last response, like `name`, `learnerVersion`, `vote` and `messages`. */
  readonly class: ClassState;
  readonly help: HelpChange & { readonly delivered: boolean };
  /** The version of the last pointer that the learner followed or dismissed. */
  readonly pointerSeen: number;
  readonly stamps: Readonly<Record<string, Stamp>>;
  readonly learnerVersion: number;
  /** The learner's private code. Null until it has been fetched. */
  readonly resumeCode: string | null;
  /** Of the work from other devices that was last merged in. Null before the first time. */
  readonly workVersion: number | null;
  /** Whether the learner agreed to share answers to predictions, and which lesson is open. */
  readonly sharesActivity: boolean;
  readonly vote: LearnerVote | null;
  /** The last choice made in this browser. */
  readonly ballot: Ballot | null;
  /** The `roundKey` of the vote that the learner put away. */
  readonly votePutAway: string;
  readonly messages: Readonly<Record<MessageKind, Message | null>>;
  /** The `sentAt` of the last message that was dismissed. */
  readonly dismissed: Readonly<Record<MessageKind, number>>;
}

const addedInVersion2 = {
  learnerVersion: 0,
  resumeCode: null,
  workVersion: 0,
  // Whoever joined under version 1 was told that predictions are not shared.
  sharesActivity: false,
  vote: null,
  ballot: null,
  votePutAway: '',
  messages: { announcement: null, reply: null },
  dismissed: { announcement: 0, reply: 0 },
} as const satisfies Partial<Membership>;

/** Version 1 calls the status `standing`. */
type Version1 = Omit<Membership, 'status' | keyof typeof addedInVersion2> & {
  readonly standing: Membership['status'];
};

const commonFields = {
  serverUrl: text,
  token: text,
  name: text,
  class: shape({
    id: text,
    title: text,
    track: text,
    lessons: texts,
    version: count,
    pointer: orNull(shape({ lesson: text, version: count })),
    solutionsHeld: flag,
  }),
  help: shape({ sequence: count, request: orNull(shape({ message: text })), delivered: flag }),
  pointerSeen: count,
  stamps: recordOf(shape({ digest: text, sequence: count })),
};

const message = orNull(shape({ text, sentAt: count }));

const isVersion1 = shape({ ...commonFields, standing: oneOf(statuses) });
const isVersion2 = shape({
  ...commonFields,
  status: oneOf(statuses),
  learnerVersion: count,
  resumeCode: orNull(text),
  workVersion: orNull(count),
  sharesActivity: flag,
  vote: orNull(
    shape({
      id: text,
      prediction: text,
      revision: text,
      title: text,
      choices: texts,
      phase: text,
      round: count,
      tallies: Array.isArray,
      correct: orNull(count),
      answer: orNull(shape({ choice: count, sequence: count })),
    }),
  ),
  ballot: orNull(shape({ vote: text, round: count, choice: count, sequence: count })),
  votePutAway: text,
  messages: shape({ announcement: message, reply: message }),
  dismissed: shape({ announcement: count, reply: count }),
});

/** Undefined if the record is absent, damaged or newer. */
export function parseMembership(stored: string | undefined): Membership | undefined {
  const old = readVersioned<Version1>(stored, 1, isVersion1);
  if (!old) return readVersioned<Membership>(stored, 2, isVersion2);
  const { standing, ...rest } = old;
  return { ...rest, status: standing, ...addedInVersion2 };
}

export function serialiseMembership(membership: Membership): string {
  return writeVersioned(2, membership);
}
