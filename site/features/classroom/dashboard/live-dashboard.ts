import { signal } from '@preact/signals';
import { retryDelay } from '../retry-delay.ts';
import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import type { InstructorClient } from '../../../shared/class-protocol/client.ts';
import { reduceDashboard } from '../../../shared/class-protocol/dashboard.ts';
import type { ClassChange } from '../../../shared/class-protocol/requests.ts';
import type { Dashboard, DashboardEvent } from '../../../shared/class-protocol/responses.ts';

/** `unauthorised` means that the key was replaced, or the class was deleted while disconnected. */
export type FeedState = 'connecting' | 'live' | 'disconnected' | 'deleted' | 'unauthorised';

/** A full class sends many updates a second, so the page takes them in batches. */
const batchMilliseconds = 100;

/** A class as its instructor sees it. While disconnected, it keeps the last known state. */
export class LiveDashboard {
  readonly client: InstructorClient;
  readonly dashboard = signal<Dashboard | undefined>(undefined);
  readonly state = signal<FeedState>('connecting');
  /** Why the connection was lost. */
  readonly cause = signal('');
  readonly #random: () => number;
  #latest: Dashboard | undefined;
  #batch: ReturnType<typeof setTimeout> | undefined;

  constructor(client: InstructorClient, random: () => number) {
    this.client = client;
    this.#random = random;
  }

  /** Follows the class, reconnecting as often as it takes, until `stop` or the end of the class. */
  async follow(stop: AbortSignal): Promise<void> {
    let failures = 0;
    while (!stop.aborted && !this.#hasEnded()) {
      let error: unknown;
      try {
        for await (const event of this.client.watch(stop)) {
          failures = 0;
          this.#receive(event);
        }
      } catch (thrown) {
        error = thrown;
      }
      if (stop.aborted || this.#hasEnded()) return;
      const refused = error instanceof ClassError && error.code === 'unauthorised';
      this.cause.value = error instanceof ClassError ? error.message : 'The connection was lost.';
      this.state.value = refused ? 'unauthorised' : 'disconnected';
      if (refused) return;
      const wait = retryDelay(++failures, error, this.#random);
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  /** For a tab that does not follow. A failure is left for `follow` to report. */
  async refresh(): Promise<void> {
    const before = this.#latest;
    const dashboard = this.#hasEnded() ? null : await this.client.dashboard().catch(() => null);
    // A stream that has started meanwhile knows better.
    if (dashboard && this.#latest === before) this.#receive({ type: 'snapshot', dashboard });
  }

  async change(change: Omit<ClassChange, 'version'>): Promise<void> {
    const version = this.dashboard.peek()?.class.version ?? 0;
    const changed = await this.client.change({ ...change, version });
    // The stream may not have delivered it yet, and the next change must send the new version.
    if (this.#latest && this.#latest.class.version < changed.version) {
      this.#latest = { ...this.#latest, class: changed };
    }
    this.#publish();
  }

  async deleteClass(): Promise<void> {
    await this.client.deleteClass();
    this.state.value = 'deleted';
  }

  #receive(event: DashboardEvent): void {
    this.#latest = reduceDashboard(this.#latest, event);
    if (event.type === 'snapshot') this.#publish();
    else this.#batch ??= setTimeout(() => this.#publish(), batchMilliseconds);
    this.state.value = event.type === 'deleted' ? 'deleted' : 'live';
  }

  #publish(): void {
    clearTimeout(this.#batch);
    this.#batch = undefined;
    this.dashboard.value = this.#latest;
  }

  #hasEnded(): boolean {
    return this.state.peek() === 'deleted' || this.state.peek() === 'unauthorised';
  }
}
