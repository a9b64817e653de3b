import type { Entry } from '../../shared/progress/entries.ts';
import { entriesToPrune, defaultRetention } from './retention.ts';
import type { StorageFailure, PrefixedStorage } from '../../ui/prefixed-storage.ts';
import { decodeRecord, encodeRecord, type StoredRecord } from './stored-record.ts';

export interface StoreDependencies {
  readonly storage: PrefixedStorage;
  readonly now: () => number;
  /** A key that no other tab will pick. */
  readonly newKey: () => string;
}

export type StorageProblem = StorageFailure | 'damaged';

/**
 * Every entry has a key of its own, and only the tab that made a key writes to it. Writes are
 * synchronous. What the browser refuses stays in memory and is tried again with the next write.
 */
export class ProgressStore {
  readonly now: () => number;
  readonly #storage: PrefixedStorage;
  readonly #newKey: () => string;
  readonly #listeners = new Set<() => void>();
  readonly #unsaved = new Map<string, StoredRecord>();
  #saved = new Map<string, StoredRecord>();
  #failure: StorageFailure | undefined;
  #included = (): readonly Entry[] => [];

  constructor({ storage, now, newKey }: StoreDependencies) {
    this.#storage = storage;
    this.now = now;
    this.#newKey = newKey;
    this.refresh();
  }

  /** Every entry, or those about one workbench or lesson, in no particular order. */
  entries(subject?: string): Entry[] {
    return this.#records()
      .flatMap(([, { entry }]) => entry ?? [])
      .concat(this.#included())
      .filter((entry) => subject === undefined || entry.subject === subject);
  }

  /** Adds entries that are kept elsewhere to those that `entries` returns. They are not stored. */
  include(source: () => readonly Entry[]): void {
    this.#included = source;
    this.#notify();
  }

  /** The text of records that are damaged or from a newer DI Lab. They are left where they are. */
  unreadable(): string[] {
    return this.#records().flatMap(([, { entry, text }]) => (entry ? [] : [text]));
  }

  /** Entries that will be gone when this page closes. */
  unsaved(): Entry[] {
    return [...this.#unsaved.values()].flatMap(({ entry }) => entry ?? []);
  }

  /** Why the browser refused the latest read or write, if it did. */
  get failure(): StorageFailure | undefined {
    return this.#failure;
  }

  problem(): StorageProblem | undefined {
    return this.#failure ?? (this.unreadable().length > 0 ? 'damaged' : undefined);
  }

  /** Calls back after any change, in this tab or another. Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Picks up what other tabs have written. */
  refresh(): void {
    const texts = this.#storage.readAll();
    if (texts) {
      const known = this.#saved;
      this.#saved = new Map();
      for (const [key, text] of texts) {
        const record = known.get(key);
        this.#saved.set(key, record?.text === text ? record : decodeRecord(text));
      }
    }
    this.#failure = texts ? this.#flush() : 'blocked';
    this.#notify();
  }

  /** Now, or just after the subject's newest entry if that came from a clock that runs ahead. */
  nextTime(subject: string): number {
    return this.entries(subject).reduce((time, { at }) => Math.max(time, at + 1), this.now());
  }

  /** Saves an entry and returns its key. Passing that key back replaces the entry. */
  put(entry: Entry, ownKey?: string): string {
    const reusable = ownKey !== undefined && !this.#isUnreadable(ownKey);
    const key = reusable ? ownKey : this.#newKey();
    this.#unsaved.set(key, decodeRecord(encodeRecord(entry)));
    this.#failure = this.#flush();
    // After a failed write, prune only in memory: the stored versions are all that would survive.
    this.#prune(this.#failure ? this.#unsaved : this.#saved, entry.subject);
    this.#notify();
    return key;
  }

  /** Adds all of the records or, if the browser refuses one, none. */
  addAll(texts: readonly string[]): StorageFailure | undefined {
    const keys: string[] = [];
    let failure: StorageFailure | undefined;
    for (const text of texts) {
      const key = this.#newKey();
      failure = this.#storage.write(key, text);
      if (failure) break;
      keys.push(key);
    }
    if (failure) for (const key of keys) this.#storage.write(key, undefined);
    this.refresh();
    return failure;
  }

  /** Takes objects that `entries` returned. One that has been written again since then stays. */
  remove(entries: readonly Entry[]): void {
    this.refresh();
    this.#delete(this.#saved, entries);
    this.#delete(this.#unsaved, entries);
    this.refresh();
  }

  /** Never automatic, because a newer DI Lab may be able to read them. */
  removeUnreadable(): void {
    this.refresh();
    for (const [key, { entry }] of this.#saved) if (!entry) this.#storage.write(key, undefined);
    this.refresh();
  }

  #records(): [string, StoredRecord][] {
    return [...new Map([...this.#saved, ...this.#unsaved])];
  }

  #isUnreadable(key: string): boolean {
    return this.#saved.has(key) && !this.#saved.get(key)?.entry;
  }

  #flush(): StorageFailure | undefined {
    let failure: StorageFailure | undefined;
    for (const [key, record] of [...this.#unsaved].reverse()) {
      const refused = this.#storage.write(key, record.text);
      failure ??= refused;
      if (refused) continue;
      this.#saved.set(key, record);
      this.#unsaved.delete(key);
    }
    return failure;
  }

  #prune(records: Map<string, StoredRecord>, subject: string): void {
    // Imported entries are not pruned, and do not count towards the limits.
    const entries = [...records.values()].flatMap(({ entry, imported }) =>
      entry?.subject === subject && !imported ? [entry] : [],
    );
    this.#delete(records, entriesToPrune(entries, defaultRetention));
  }

  #delete(records: Map<string, StoredRecord>, entries: readonly Entry[]): void {
    const unwanted = new Set(entries);
    for (const [key, { entry }] of records) {
      if (!entry || !unwanted.has(entry)) continue;
      records.delete(key);
      if (records === this.#saved) this.#storage.write(key, undefined);
    }
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }
}
