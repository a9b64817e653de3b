import type { TraceEvent } from '../trace/events.ts';
import type { ObjectRecord } from '../trace/object-graph.ts';
import { checksFile, type Outline, type SourceLocation } from './job.ts';

export type LogLevel = 'log' | 'info' | 'warn' | 'error';

/** Something wrong in the learner's code, ready to show. */
export interface Problem {
  readonly kind: 'syntax' | 'import' | 'limit' | 'type' | 'runtime' | 'assertion';
  readonly message: string;
  /** A stable code: the container's (`DI_CAPTIVE_DEPENDENCY`), the host's or TypeScript's (`TS2345`). */
  readonly code?: string;
  /** Places to look, innermost first. Only workspace files appear. */
  readonly locations: readonly SourceLocation[];
  /** Printed values, present when an assertion compared two. */
  readonly expected?: string;
  readonly actual?: string;
}

/** `checks.ts` is written for the finished code, and the learner cannot edit it. */
export function isLearners(problem: Problem): boolean {
  return problem.locations[0]?.file !== checksFile;
}

/** `outage` is the product's fault; every other reason is the code's or the learner's doing. */
export type EndReason = 'completed' | 'error' | 'timeout' | 'stopped' | 'outage';

/** What the harness reports from inside a sandbox. `check` is an index into `checkNames`. */
export type HarnessEvent =
  | { readonly type: 'start' }
  | {
      readonly type: 'log';
      readonly level: LogLevel;
      readonly text: string;
      readonly check?: number;
    }
  | {
      readonly type: 'trace';
      readonly event: TraceEvent;
      readonly check?: number;
      /** If it was held back, how many later logs were passed on before it. */
      readonly overtakenBy?: number;
    }
  | { readonly type: 'objects'; readonly record: ObjectRecord; readonly check?: number }
  | { readonly type: 'truncated'; readonly what: 'output' | 'trace' }
  | { readonly type: 'check'; readonly check: number; readonly failure?: Problem }
  | { readonly type: 'error'; readonly problem: Problem }
  | { readonly type: 'end'; readonly reason: EndReason; readonly message?: string };

/** Everything that the reducer folds: the harness's events and the compiler's. */
export type RunEvent =
  | HarnessEvent
  | { readonly type: 'outline'; readonly outline: Outline }
  | { readonly type: 'plan'; readonly checkNames: readonly string[] }
  | { readonly type: 'types'; readonly problems: readonly Problem[] };
