import { signal } from '@preact/signals';
import type { LearnerClient } from '../../../shared/class-protocol/client.ts';
import { newestFirst, type Entry } from '../../../shared/progress/entries.ts';
import type { ExerciseIdentity } from '../../../shared/progress/summary.ts';
import type { StorageFailure } from '../../../ui/prefixed-storage.ts';
import type { ProgressStore } from '../../progress/progress-store.ts';
import { encodeRecord } from '../../progress/stored-record.ts';
import type { MembershipStore } from '../storage/membership.ts';
import { missingEntries } from './missing-entries.ts';

interface Refusal {
  readonly cause: StorageFailure;
  readonly subjects: ReadonlySet<string>;
  /** Trying again is pointless until another token or version comes, or entries are removed. */
  readonly attempt: string;
  readonly entryCount: number;
}

/** As with typing in this browser, the history gains a version this often. */
const versionMilliseconds = 2 * 60_000;

/** Merges the work from a learner's other devices into this browser's progress. */
export class WorkReceiver {
  /** The `workVersion` of the server's last response. */
  readonly serverVersion = signal(0);
  /** Set while this browser's storage refuses the work. */
  readonly refusal = signal<Refusal | undefined>(undefined);
  readonly #progress: ProgressStore;
  readonly #memberships: MembershipStore;
  /** By exercise: the last draft received, which the next replaces while the learner types on. */
  readonly #typing = new Map<string, { readonly at: number; readonly since: number }>();

  constructor(progress: ProgressStore, memberships: MembershipStore) {
    this.#progress = progress;
    this.#memberships = memberships;
  }

  /** True if the server holds work on the exercise that this browser could not store. */
  isWaitingForRoom(exercise: string): boolean {
    return this.refusal.peek()?.subjects.has(exercise) ?? false;
  }

  async receive(
    client: LearnerClient,
    token: string,
    exercises: readonly ExerciseIdentity[],
  ): Promise<void> {
    const progress = this.#progress;
    const merged = this.#memberships.refresh()?.workVersion ?? null;
    const latest = this.serverVersion.peek();
    const attempt = `${token} ${latest} ${merged}`;
    const refusal = this.refusal.peek();
    if (refusal?.attempt === attempt && progress.entries().length >= refusal.entryCount) return;
    if (merged === latest) return void (this.refusal.value = undefined);

    const saved = await client.savedWork(merged ?? 0, progress.now);
    if (this.#memberships.refresh()?.token !== token) return;
    progress.refresh();
    const missing = missingEntries(saved, progress.entries(), exercises);
    const cause = this.#add(missing, merged !== null);
    const subjects = new Set(missing.map(({ subject }) => subject));
    this.refusal.value = cause && {
      cause,
      subjects,
      attempt,
      entryCount: progress.entries().length,
    };
    if (!cause) this.#memberships.change(token, () => ({ workVersion: saved.workVersion }));
  }

  #add(entries: readonly Entry[], isLive: boolean): StorageFailure | undefined {
    const progress = this.#progress;
    const newestDraft = (id: string) => newestFirst(progress.entries(id), 'draft')[0];
    // Other entries are stored as imported, so that they are never pruned.
    const drafts = isLive ? newestFirst(entries, 'draft') : [];
    const typed: Entry[] = drafts
      .filter((draft) => draft === drafts.find(({ subject }) => subject === draft.subject))
      .filter(({ subject, at }) => at > (newestDraft(subject)?.at ?? 0));
    const before = typed.map(({ subject }) => newestDraft(subject));
    const cause = progress.addAll(entries.map((it) => encodeRecord(it, !typed.includes(it))));
    if (cause) return cause;

    for (const [index, { subject, at }] of typed.entries()) {
      const [previous, typing] = [before[index], this.#typing.get(subject)];
      const continues =
        typing && typing.at === previous?.at && at - typing.since < versionMilliseconds;
      if (continues) progress.remove([previous]);
      this.#typing.set(subject, { at, since: continues ? typing.since : at });
    }
    return undefined;
  }
}
