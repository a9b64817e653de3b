import { signal, type ReadonlySignal } from '@preact/signals';
import type { StorageFailure, PrefixedStorage } from '../../../ui/prefixed-storage.ts';
import type { LearnerState } from '../../../shared/class-protocol/responses.ts';
import { parseMembership, serialiseMembership, type Membership } from './membership-record.ts';

export function newMembership(serverUrl: string, token: string, state: LearnerState): Membership {
  return {
    serverUrl,
    token,
    name: state.learner.name,
    status: 'member',
    class: state.class,
    help: { sequence: state.helpSequence, request: null, delivered: true },
    pointerSeen: 0,
    stamps: {},
    learnerVersion: state.learner.version,
    resumeCode: null,
    workVersion: null,
    sharesActivity: true,
    vote: state.vote,
    ballot: null,
    votePutAway: '',
    messages: { announcement: state.announcement, reply: state.learner.reply },
    dismissed: { announcement: 0, reply: 0 },
  };
}

const key = 'membership';

/** The one class that this browser is in. Its tabs share the record. */
export class MembershipStore {
  readonly #storage: PrefixedStorage;
  readonly #current = signal<Membership | undefined>(undefined);
  /** The text last read from storage. A change that could not be stored is kept in `#current`. */
  #stored: string | undefined;

  constructor(storage: PrefixedStorage) {
    this.#storage = storage;
    this.refresh();
  }

  get current(): ReadonlySignal<Membership | undefined> {
    return this.#current;
  }

  /** Picks up what another tab has written. */
  refresh(): Membership | undefined {
    const stored = this.#storage.readAll()?.get(key);
    if (stored !== this.#stored) {
      this.#stored = stored;
      this.#current.value = parseMembership(stored);
    }
    return this.#current.peek();
  }

  begin(membership: Membership): StorageFailure | undefined {
    const storageError = this.#storage.write(key, serialiseMembership(membership));
    this.refresh();
    return storageError;
  }

  /** Does nothing if `token` is no longer the learner's, so a late answer cannot undo leaving. */
  change(token: string, fields: (old: Membership) => Partial<Membership>): void {
    const old = this.refresh();
    if (old?.token !== token) return;
    const changed = { ...old, ...fields(old) };
    const stored = serialiseMembership(changed);
    if (stored === serialiseMembership(old)) return;
    if (!this.#storage.write(key, stored)) this.#stored = stored;
    this.#current.value = changed;
  }

  forget(token: string): void {
    if (this.refresh()?.token !== token) return;
    this.#storage.write(key, undefined);
    this.refresh();
  }
}
