import type { Work } from './requests.ts';
import type { InstructorClass } from './responses.ts';
import type { InstructorVote } from './votes.ts';

/** A class as the presenter view and the projector show it. It holds no learner's name. */
export interface Room {
  /** Has the join code, and the `version` that `InstructorClient.change` takes. */
  readonly class: InstructorClass;
  readonly learners: number;
  readonly online: number;
  /** By exercise id. An exercise that nobody has passed is absent. */
  readonly passed: Readonly<Record<string, number>>;
  /** Null when there is none, or it has ended. */
  readonly vote: InstructorVote | null;
  /** A learner's code, as it was when the instructor put it on the projector. */
  readonly spotlight: { readonly exercise: string; readonly work: Work } | null;
}
