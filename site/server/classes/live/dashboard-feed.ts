import type { DashboardEvent } from '../../../shared/class-protocol/responses.ts';

/** Things that are summed up over a class, and too costly to work out again at every change. */
export const topics = ['class', 'learners', 'online', 'ticks', 'votes', 'answers'] as const;
export type Topic = (typeof topics)[number];

/** One end of a stream of events. */
export interface Subscriber<Event = DashboardEvent> {
  send(event: Event): void;
  end(): void;
}

export interface Listener extends Subscriber {
  touch(changed: readonly Topic[]): void;
}

/** Passes each committed change to the open dashboards and projectors of its class. */
export class DashboardFeed {
  readonly #listeners = new Map<string, Set<Listener>>();

  count(classId: string): number {
    return this.#listeners.get(classId)?.size ?? 0;
  }

  /** Returns the function that unsubscribes. */
  subscribe(classId: string, listener: Listener): () => void {
    const listeners = this.#listeners.get(classId) ?? new Set();
    this.#listeners.set(classId, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(classId);
    };
  }

  publish(classId: string, event: DashboardEvent): void {
    for (const listener of this.#listeners.get(classId) ?? []) listener.send(event);
  }

  touch(classId: string, ...changed: Topic[]): void {
    for (const listener of this.#listeners.get(classId) ?? []) listener.touch(changed);
  }

  end(classId: string): void {
    for (const listener of this.#listeners.get(classId) ?? []) listener.end();
  }
}
