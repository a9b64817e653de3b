import { signal, type Signal } from '@preact/signals';
import type { CatalogExercise, CatalogLesson } from '../../../shared/catalog.ts';
import type { Dashboard } from '../../../shared/class-protocol/responses.ts';
import type { LiveDashboard } from './live-dashboard.ts';

export interface CourseOutline {
  readonly lessons: readonly CatalogLesson[];
  readonly tracks: readonly { slug: string; title: string; hasNotes: boolean }[];
}

/** Without an exercise, the one that the learner worked on last. */
export type OpenLearner = (learnerId: string, exercise?: string) => void;

/** What the parts of a dashboard share. It does not change while the page is open. */
export interface LedClass {
  readonly live: LiveDashboard;
  readonly course: CourseOutline;
  /** The class's own lessons and exercises, in its order. */
  readonly lessons: readonly CatalogLesson[];
  readonly exercises: readonly CatalogExercise[];
  readonly drafts: Drafts;
  readonly openLearner: OpenLearner;
}

export interface PanelProps {
  readonly led: LedClass;
  readonly dashboard: Dashboard;
  /** The lesson on view. There is none if the site has lost all the class's lessons. */
  readonly lesson: CatalogLesson | undefined;
}

/** Unsent messages. They outlive their forms, which a live update or Escape may remove. */
export class Drafts {
  readonly announcement = signal('');
  readonly #replies = new Map<string, Signal<string>>();

  replyTo(learnerId: string): Signal<string> {
    const draft = this.#replies.get(learnerId) ?? signal('');
    this.#replies.set(learnerId, draft);
    return draft;
  }
}

export function exerciseTitle({ exercises }: LedClass, id: string): string {
  return exercises.find((exercise) => exercise.id === id)?.title ?? id;
}
