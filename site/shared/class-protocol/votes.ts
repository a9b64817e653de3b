// Predictions in a class. A choice is an index into `choices`: 0 is A, as on the lesson's page.

/** Its code and its task are in the site's `workbenches/<prediction>.json`. */
export interface Question {
  /** The workbench's id. */
  readonly prediction: string;
  readonly revision: string;
  readonly title: string;
  /** What the program might print. */
  readonly choices: readonly string[];
}

export interface Vote extends Question {
  readonly id: string;
  /** `open`, then `closed`, then `revealed`. Asking again leads back to `open`. */
  readonly phase: 'open' | 'closed' | 'revealed' | 'ended';
  /** The latest round, counted from 1. */
  readonly round: number;
  /** For each closed round, the number of learners behind each choice. */
  readonly tallies: readonly (readonly number[])[];
  /** The right choice. Null until the phase is `revealed` or `ended`. */
  readonly correct: number | null;
}

/** While a round is open, a learner's `tallies` are empty, even those of earlier rounds. */
export interface LearnerVote extends Vote {
  /** This learner's answer that counts in the latest round, from any of their devices. */
  readonly answer: { readonly choice: number; readonly sequence: number } | null;
}

export interface InstructorVote extends Vote {
  /** How many have answered in the latest round. */
  readonly answered: number;
}

/** The answers that learners gave to one prediction at their own pace, outside any vote. */
export interface AnswerTally extends Question {
  readonly counts: readonly number[];
  readonly correct: number;
}

/** One learner's choices at their own pace, by prediction id. */
export type OwnChoices = Readonly<Record<string, number>>;
