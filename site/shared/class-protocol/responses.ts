// What a class server sends. Times are milliseconds since 1970, on the server's clock.
import type { ExerciseReport, Invitation, Work } from './requests.ts';
import type { AnswerTally, InstructorVote, LearnerVote } from './votes.ts';

export const apiPath = 'api/v1';

export interface ServerInfo {
  readonly service: 'di-lab';
  /** What this server's join codes begin with, when classes are split across servers. */
  readonly codePrefix: string;
}

/** What anyone who has the join code may know. */
export interface ClassState {
  readonly id: string;
  readonly title: string;
  readonly track: string;
  /** The track's lessons when the class was made. Only their exercises are recorded. */
  readonly lessons: readonly string[];
  /**
   * Goes up with every change, also of the vote's phase and the announcement. Keep the highest
   * when answers arrive out of order.
   */
  readonly version: number;
  /** `version` is the class's at the time, so pointing to the same lesson again is a change. */
  readonly pointer: { readonly lesson: string; readonly version: number } | null;
  readonly solutionsHeld: boolean;
  readonly joiningOpen: boolean;
}

/** Text from the instructor. */
export interface Message {
  readonly text: string;
  /** Differs for each message, so it can mark the one that a learner has dismissed. */
  readonly sentAt: number;
}

export interface InstructorClass extends ClassState {
  readonly announcement: Message | null;
  /** Whose code is on the projector. */
  readonly spotlight: { readonly learnerId: string; readonly exercise: string } | null;
  readonly createdAt: number;
  readonly invitation: Required<Invitation>;
  /** Where other machines can reach the site. Empty when the server listens on loopback only. */
  readonly siteUrls: readonly string[];
}

export interface ClassAccess {
  readonly class: InstructorClass;
  /** Shown once: the server keeps only its hash. */
  readonly instructorKey: string;
}

export interface HelpRequest {
  readonly sequence: number;
  readonly askedAt: number;
  readonly exercise?: string;
  readonly message: string;
}

export interface Learner {
  readonly id: string;
  /** Unique in the class: a second Sam is "Sam (2)". */
  readonly name: string;
  readonly joinedAt: number;
  readonly help: HelpRequest | null;
  /** The instructor's latest reply. It outlasts the request, until the learner asks anew. */
  readonly reply: Message | null;
  /** Goes up when the instructor renames, answers or merges the learner, or reissues their code. */
  readonly version: number;
}

/** Whom a resume code belongs to. */
export interface ResumeOffer {
  readonly class: ClassState;
  readonly name: string;
}

export interface ResumeCode {
  readonly code: string;
}

/** The answer to nearly every learner's request. After a merge, the learner's `id` may change. */
export interface LearnerState {
  readonly class: ClassState;
  readonly learner: Learner;
  /** The highest sequence seen in a help message, also when no request is open. */
  readonly helpSequence: number;
  /** Null when there is none, or it has ended. */
  readonly vote: LearnerVote | null;
  readonly announcement: Message | null;
  /**
   * Changes when work arrives from another of the learner's devices, and is 0 until then. When it
   * differs from the one in the last `SavedWork` that was merged, call `savedWork` again.
   */
  readonly workVersion: number;
}

export interface WaitAnswer {
  readonly state: LearnerState;
  /** Names this state. A request that carries it is held until the state is another. */
  readonly tag: string;
  /** True if the request was not held, because enough of this device's tabs are waiting. */
  readonly crowded: boolean;
}

export interface Receipt {
  readonly exercise: string;
  /** Each is final: do not send the same report again. `superseded` covers repeats and older code. */
  readonly outcome: 'stored' | 'stored-without-work' | 'superseded' | 'not-in-track';
  /** The sequence that the server now holds for the exercise from this device; 0 for none. */
  readonly sequence: number;
}

export interface ReportAnswer extends LearnerState {
  readonly receipts: readonly Receipt[];
}

export interface ExerciseProgress extends Omit<ExerciseReport, 'work' | 'pass'> {
  /** How the last press of Check ended. `error` includes code that does not compile. */
  readonly lastCheck?: NonNullable<Work['results']>['status'];
  readonly hasWork: boolean;
  readonly updatedAt: number;
}

export interface LatestWork extends ExerciseProgress {
  readonly work: Work | null;
  /** Identifies the files in `work`. */
  readonly codeHash?: string;
}

export interface LearnerProgress extends Learner {
  /** By exercise id. An exercise that is absent has not been started. */
  readonly exercises: Readonly<Record<string, ExerciseProgress>>;
}

/** By learner id: the lesson that is open, or null on another page. Absent learners are offline. */
export type Presence = Readonly<Record<string, string | null>>;

export interface Dashboard {
  readonly class: InstructorClass;
  /** In the order of joining. */
  readonly learners: readonly LearnerProgress[];
  readonly online: Presence;
  /** Oldest first. Only the last can be in a phase other than `ended`: see `currentVote`. */
  readonly votes: readonly InstructorVote[];
  /** By prediction id. A prediction that nobody has answered is absent. */
  readonly answers: Readonly<Record<string, AnswerTally>>;
}

/** Every stream starts with a snapshot. Fold the events with `reduceDashboard`. */
export type DashboardEvent =
  | { readonly type: 'snapshot'; readonly dashboard: Dashboard }
  | { readonly type: 'class'; readonly class: InstructorClass }
  | { readonly type: 'learner'; readonly learner: Learner }
  | { readonly type: 'left'; readonly learnerId: string }
  | {
      readonly type: 'progress';
      readonly learnerId: string;
      readonly exercises: readonly ExerciseProgress[];
    }
  /** Each field replaces the dashboard's. Changes are gathered, so a few arrive in a second at most. */
  | ({ readonly type: 'summary' } & Partial<Pick<Dashboard, 'online' | 'votes' | 'answers'>>)
  | { readonly type: 'deleted' };
