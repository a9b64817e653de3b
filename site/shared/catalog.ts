import type { Files, Program } from '../../sandbox-runtime/protocol/job.ts';

/** `course.json` in the built site: the outline, for pages, the class server and reports. */
export interface Catalog {
  readonly modules: readonly { readonly slug: string; readonly title: string }[];
  readonly lessons: readonly CatalogLesson[];
  readonly tracks: readonly CatalogTrack[];
}

export interface CatalogLesson {
  readonly slug: string;
  readonly moduleSlug: string;
  readonly title: string;
  readonly minutes: number;
  readonly exercises: readonly CatalogExercise[];
  /** The ids of the lesson's examples and predictions. */
  readonly examples: readonly string[];
  readonly predictions: readonly CatalogExercise[];
}

export interface CatalogExercise {
  readonly id: string;
  readonly title: string;
  readonly revision: string;
}

export interface CatalogTrack {
  readonly slug: string;
  readonly title: string;
  /** Lesson slugs, in the track's order. */
  readonly lessons: readonly string[];
}

/** `workbenches/<id>.json` in the built site: all that it takes to run one workbench. */
export interface PublishedWorkbench {
  readonly id: string;
  readonly kind: 'example' | 'prediction' | 'exercise';
  readonly title: string;
  readonly revision: string;
  readonly starter: Files;
  /** The starter, with `checks.ts` if there is one, compiled by the build. */
  readonly program: Program;
  readonly prediction?: {
    /** Markdown. Most predictions have none. */
    readonly task: string;
    /** What the program might print, in the order of the lesson's page. */
    readonly choices: readonly string[];
    /** The index of what it does print. */
    readonly correct: number;
  };
  readonly exercise?: {
    readonly skill?: string;
    readonly checks: string;
    readonly solution: Files;
    /** Markdown. */
    readonly task: string;
  };
}

/** `attempts.json` in the built site: the answers that test each exercise's checks, by its id. */
export type PublishedAttempts = Readonly<Record<string, readonly PublishedAttempt[]>>;

export interface PublishedAttempt {
  readonly name: string;
  /** The files that differ from the starter. */
  readonly changes: Files;
  /** The checks that must catch it. Empty for a correct answer. */
  readonly mustFail: readonly string[];
}
