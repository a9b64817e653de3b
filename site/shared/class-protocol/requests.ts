// The bodies that a class server accepts. Browser code should import only the types, to leave Zod out.
import { z } from 'zod';
import { classLimits, unprintable } from './limits.ts';
import { workBytes } from './reports.ts';

const visible = /[^\p{White_Space}\p{Default_Ignorable_Code_Point}\p{M}]/u;

function line(limit: number) {
  return z
    .string()
    .trim()
    .normalize('NFC')
    .refine((text) => Array.from(text).length <= limit, `may have at most ${limit} characters`)
    .refine((text) => !unprintable.test(text), 'must be one line, without control characters');
}

function label(limit: number) {
  return line(limit).refine((text) => visible.test(text), 'must not be blank');
}

const id = z.string().min(1).max(200);

/**
 * Orders the messages about one thing: the server keeps the highest and ignores the rest. Use the
 * time of the change that is described (see `nextSequence`), so that a learner's tabs agree.
 */
const sequence = z.int().positive();

export const newClassSchema = z.object({ title: label(classLimits.titleCharacters), track: id });

export const invitationSchema = z.object({
  code: z.string().max(40),
  /** The secret in a join link. It is too long to guess, so a link works while codes are throttled. */
  pass: z.string().max(64).optional(),
});

export const joinSchema = invitationSchema.extend({ name: label(classLimits.nameCharacters) });

export const resumeSchema = z.object({ code: z.string().max(60) });

/** Milliseconds since 1970 on the device's own clock, which may be wrong. */
const deviceTime = z.number().min(0).max(Number.MAX_SAFE_INTEGER);

const files = z.record(z.string(), z.string());

const fitsWorkLimit = z.refine(
  (work) => workBytes(work) <= classLimits.workBytes,
  `may be at most ${classLimits.workBytes} bytes`,
);

const checkName = z.string().max(classLimits.checkNameCharacters);

const workSchema = z
  .object({
    files,
    /** The revision that the code was written for. */
    revision: id.optional(),
    /** When the code was last changed. Between devices, the newest code is kept. */
    at: deviceTime.optional(),
    /** The last press of Check. */
    results: z
      .object({
        status: z.enum(['passed', 'failed', 'error', 'timeout']),
        /** True if the code has been edited since. */
        stale: z.boolean(),
        checks: z.array(
          z.object({
            name: z.string(),
            outcome: z.enum(['pending', 'passed', 'failed']),
            message: z.string().optional(),
          }),
        ),
        error: z.string().optional(),
      })
      .optional(),
  })
  .check(fitsWorkLimit);

/**
 * The whole state of one exercise on one device, never a difference, so any report can be lost or
 * repeated. Sequences are compared only within a device. The exercise is passed while the latest
 * report of any of the learner's devices says so.
 */
const exerciseReportSchema = z.object({
  exercise: id,
  sequence,
  status: z.enum(['not-started', 'working', 'stuck', 'passed']),
  /** Once true, the server keeps it true. */
  solutionViewed: z.boolean(),
  /** Presses of Check in a row that did not pass. */
  failedChecks: z.int().min(0).max(1_000_000),
  /** The names of the checks that fail now. */
  failing: z.array(checkName).max(classLimits.failingChecks),
  /** Leaving it out makes the code that this device sent before an earlier version. */
  work: workSchema.optional(),
  /** With the status `passed`: the code that earned the tick. */
  pass: z.object({ files, revision: id, at: deviceTime }).check(fitsWorkLimit).optional(),
});

export const reportBatchSchema = z.object({
  reports: z.array(exerciseReportSchema).max(classLimits.reportsInBatch),
  /** Set by the client. With it, the server can tell how old code is, whatever the device's clock. */
  sentAt: deviceTime.optional(),
});

/** An answer to a prediction on a lesson's page. A learner's first answer to a revision counts. */
const ownAnswerSchema = z.object({
  prediction: id,
  revision: id,
  /** The output that was chosen. One that the prediction does not offer is ignored. */
  choice: z.string().max(classLimits.choiceCharacters),
  at: deviceTime,
});

export const answerBatchSchema = z.object({
  answers: z.array(ownAnswerSchema).max(classLimits.answersInBatch),
  sentAt: deviceTime,
});

export const ballotSchema = z.object({
  /** The `id` and `round` of the vote on screen. */
  vote: id,
  round: z.int().positive(),
  choice: z.int().min(0),
  /** `nextSequence(vote.answer?.sequence ?? 0, now)`. */
  sequence,
});

export const helpSchema = z.object({
  sequence,
  /** `null` cancels. */
  request: z
    .object({ exercise: id.optional(), message: line(classLimits.helpCharacters) })
    .nullable(),
});

export const resolveHelpSchema = z.object({ sequence });

const voteActionSchema = z.discriminatedUnion('action', [
  /** Any prediction of the site, also outside the track. It ends the vote before it. */
  z.object({ action: z.literal('open'), prediction: id }),
  /** `reveal`, `ask-again` and `end` also close a round that is open. */
  z.object({ action: z.enum(['close', 'reveal', 'ask-again', 'end']) }),
]);

export const classChangeSchema = z.object({
  /** The `version` of the class that the instructor was looking at. Any other is `out-of-date`. */
  version: z.int(),
  /** The slug of a lesson in the track to point everyone to; `null` to stop pointing. */
  lesson: id.nullable().optional(),
  solutionsHeld: z.boolean().optional(),
  joiningOpen: z.boolean().optional(),
  vote: voteActionSchema.optional(),
  /** Replaces the announcement; `null` withdraws it. */
  announcement: label(classLimits.messageCharacters).nullable().optional(),
  /**
   * Puts a copy of a learner's latest code on the projector; `null` takes it off. With the
   * `codeHash` of the work that the instructor has read, any other code is `out-of-date`.
   */
  spotlight: z
    .object({ learnerId: id, exercise: id, codeHash: id.optional() })
    .nullable()
    .optional(),
});

/** The `version` of the learner that the instructor was looking at. Any other is `out-of-date`. */
export const learnerVersionSchema = z.object({ version: z.int() });

export const learnerChangeSchema = learnerVersionSchema.extend({
  /** A name that another learner has is `invalid`. */
  name: label(classLimits.nameCharacters).optional(),
  /** Replaces the last reply. The help request stays in the queue until it is resolved. */
  reply: label(classLimits.messageCharacters).optional(),
});

export const mergeSchema = z.object({ duplicateId: id });

export type NewClass = z.infer<typeof newClassSchema>;
export type Invitation = z.infer<typeof invitationSchema>;
export type JoinRequest = z.infer<typeof joinSchema>;
export type Work = z.infer<typeof workSchema>;
export type ExerciseReport = z.infer<typeof exerciseReportSchema>;
export type HelpChange = z.infer<typeof helpSchema>;
export type ClassChange = z.infer<typeof classChangeSchema>;
export type OwnAnswer = z.infer<typeof ownAnswerSchema>;
export type Ballot = z.infer<typeof ballotSchema>;
export type VoteAction = z.infer<typeof voteActionSchema>;
export type LearnerChange = z.infer<typeof learnerChangeSchema>;
