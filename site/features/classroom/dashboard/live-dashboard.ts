import { signal } from '@preact/signals';
import type { InstructorClient } from '../../../shared/class-protocol/client.ts';
import { reduceDashboard } from '../../../shared/class-protocol/dashboard.ts';
import type { ClassChange } from '../../../shared/class-protocol/requests.ts';
import type { Dashboard, DashboardEvent } from '../../../shared/class-protocol/responses.ts';
import { Feed } from '../feed.ts';

/** A full class sends many updates a second, so the page takes them in batches. */
const batchMilliseconds = 100;

/** A class as its instructor sees it. While disconnected, it keeps the last known state. */
export class LiveDashboard {
  readonly client: InstructorClient;
  readonly dashboard = signal<Dashboard | undefined>(undefined);
  readonly feed: Feed<DashboardEvent>;
  #latest: Dashboard | undefined;
  #batch: ReturnType<typeof setTimeout> | undefined;

  constructor(client: InstructorClient, random: () => number) {
    this.client = client;
    this.feed = new Feed(
      (stop) => client.watch(stop),
      (event) => this.#receive(event),
      random,
    );
  }

  /** For a tab that does not follow. A failure is left for the feed to report. */
  async refresh(): Promise<void> {
    const before = this.#latest;
    const dashboard = this.feed.hasEnded ? null : await this.client.dashboard().catch(() => null);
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
    this.feed.state.value = 'deleted';
  }

  #receive(event: DashboardEvent): void {
    this.#latest = reduceDashboard(this.#latest, event);
    if (event.type === 'snapshot') this.#publish();
    else this.#batch ??= setTimeout(() => this.#publish(), batchMilliseconds);
    this.feed.state.value = event.type === 'deleted' ? 'deleted' : 'live';
  }

  #publish(): void {
    clearTimeout(this.#batch);
    this.#batch = undefined;
    this.dashboard.value = this.#latest;
  }
}
