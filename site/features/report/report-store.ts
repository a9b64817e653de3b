import { batch, computed, signal } from '@preact/signals';
import type { Catalog } from '../../shared/catalog.ts';
import {
  claimsOf,
  recheck,
  type Finding,
  type RecheckDependencies,
} from '../../shared/report/recheck.ts';
import { buildReport, lessonsIn } from '../../shared/report/report.ts';
import { columnsOf } from '../../shared/report/columns.ts';
import type { AddedFile } from '../../shared/report/group-files.ts';
import type { Person } from '../../shared/report/person.ts';
import { Roster, type ChosenFile, type FileNote } from '../../shared/report/roster.ts';

export interface RecheckProgress {
  readonly state: 'running' | 'cancelled' | 'finished';
  readonly done: number;
  readonly total: number;
}

/** What the report page shows and does. It knows nothing of the DOM, and stores nothing. */
export class ReportStore {
  readonly catalog: Catalog;
  /** Empty for the whole course. */
  readonly trackSlug = signal('');
  readonly notes = signal<readonly FileNote[]>([]);
  readonly progress = signal<RecheckProgress | undefined>(undefined);
  readonly #people = signal<readonly Person[]>([]);
  readonly #findings = signal<ReadonlyMap<string, Finding>>(new Map());
  readonly #roster: Roster;
  readonly #dependencies: RecheckDependencies;
  #running: AbortController | undefined;

  readonly lessons = computed(() => {
    const track = this.catalog.tracks.find(({ slug }) => slug === this.trackSlug.value);
    return lessonsIn(this.catalog, track);
  });
  readonly #exercises = computed(() => columnsOf(this.lessons.value));
  readonly claims = computed(() => claimsOf(this.#people.value, this.#exercises.value));
  readonly report = computed(() =>
    buildReport(this.#people.value, this.#exercises.value, this.#findings.value),
  );

  constructor(catalog: Catalog, dependencies: RecheckDependencies) {
    this.catalog = catalog;
    this.#roster = new Roster(catalog);
    this.#dependencies = dependencies;
  }

  async add(files: readonly ChosenFile[]): Promise<void> {
    const notes = await this.#roster.add(files);
    batch(() => {
      this.#people.value = this.#roster.people();
      this.notes.value = [...this.notes.value, ...notes];
    });
  }

  remove(person: Person): void {
    this.#roster.remove(person.files);
    this.#people.value = this.#roster.people();
  }

  setApart(file: AddedFile): void {
    this.#roster.setApart(file);
    this.#people.value = this.#roster.people();
  }

  /** Re-runs the claims that have no final result or, if there are none, all of them. */
  async recheck(): Promise<void> {
    if (this.#running) return;
    const open = this.claims.value.filter(({ key }) => !isSettled(this.#findings.value.get(key)));
    const claims = open.length > 0 ? open : this.claims.value;
    const { signal: stop } = (this.#running = new AbortController());
    const total = claims.length;
    let done = 0;

    this.progress.value = { state: 'running', done, total };
    for await (const [key, finding] of recheck(claims, this.#dependencies, stop)) {
      this.#findings.value = new Map(this.#findings.value).set(key, finding);
      this.progress.value = { state: 'running', done: ++done, total };
    }
    if (!stop.aborted) this.#end('finished');
  }

  cancel(): void {
    if (!this.#running) return;
    this.#running.abort();
    this.#end('cancelled');
  }

  #end(state: RecheckProgress['state']): void {
    this.#running = undefined;
    this.progress.value = { ...this.progress.value!, state };
  }
}

function isSettled(finding: Finding | undefined): boolean {
  return finding?.outcome === 'passed' || finding?.outcome === 'failed';
}
