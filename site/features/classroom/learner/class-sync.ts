import { computed, signal, type ReadonlySignal } from '@preact/signals';
import type { CatalogExercise, CatalogLesson } from '../../../shared/catalog.ts';
import type { ProgressStore } from '../../progress/progress-store.ts';
import { lessonsOfClass } from '../class-lessons.ts';
import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import type { LearnerClient } from '../../../shared/class-protocol/client.ts';
import { classLimits, unprintable } from '../../../shared/class-protocol/limits.ts';
import { batchReports, nextSequence } from '../../../shared/class-protocol/reports.ts';
import type {
  ExerciseReport,
  HelpChange,
  OwnAnswer,
} from '../../../shared/class-protocol/requests.ts';
import type { LearnerState } from '../../../shared/class-protocol/responses.ts';
import type { Membership, MessageKind } from '../storage/membership-record.ts';
import type { MembershipStore } from '../storage/membership.ts';
import { ballotToSend, ownAnswer, roundKey } from './ballots.ts';
import { deriveAnswers, deriveReports } from './derive-reports.ts';
import { mergeServerState } from './merge-server-state.ts';
import { WorkReceiver } from './work-receiver.ts';

export interface ClassSyncDependencies {
  readonly memberships: MembershipStore;
  readonly progress: ProgressStore;
  readonly clientFor: (membership: Membership) => LearnerClient;
  readonly loadLessons: () => Promise<readonly CatalogLesson[]>;
}

export type Connection = 'connecting' | 'connected' | 'disconnected';

/** A learner's link to the class server. Each action is saved first, and `sync` sends it. */
export class ClassSync {
  readonly memberships: MembershipStore;
  readonly receiver: WorkReceiver;
  readonly connection = signal<Connection>('connecting');
  /** The server's error message for the last sync. Undefined if it passed or got no response. */
  readonly serverError = signal<string | undefined>(undefined);
  /** The class's lessons. Empty until the site's outline has been downloaded. */
  readonly lessons: ReadonlySignal<readonly CatalogLesson[]>;
  /** False while disconnected, or stopping the server would hide solutions for ever. */
  readonly solutionsHeld: ReadonlySignal<boolean>;
  readonly #dependencies: ClassSyncDependencies;
  readonly #allLessons = signal<readonly CatalogLesson[] | undefined>(undefined);
  /** Kept in memory, so each page load resends everything, which also updates a restored backup. */
  readonly #acknowledged = new Map<string, number>();

  constructor(dependencies: ClassSyncDependencies) {
    this.#dependencies = dependencies;
    this.memberships = dependencies.memberships;
    this.receiver = new WorkReceiver(dependencies.progress, dependencies.memberships);
    const { current } = dependencies.memberships;
    this.lessons = computed(() =>
      lessonsOfClass(current.value?.class.lessons ?? [], this.#allLessons.value ?? []),
    );
    this.solutionsHeld = computed(
      () =>
        current.value?.status === 'member' &&
        current.value.class.solutionsHeld &&
        this.connection.value !== 'disconnected',
    );
  }

  /** `null` cancels. */
  askForHelp(asked: HelpChange['request']): void {
    // A message that the server refused would be sent again for ever.
    const request = asked && { ...asked, message: oneLine(asked.message) };
    this.#change(({ help }) => {
      const sequence = nextSequence(help.sequence, this.#dependencies.progress.now());
      return { help: { sequence, request, delivered: false } };
    });
  }

  answerVote(choice: number): void {
    this.#change((old) => {
      if (old.vote?.phase !== 'open') return {};
      const now = this.#dependencies.progress.now();
      const sequence = nextSequence(ownAnswer(old)?.sequence ?? 0, now);
      return { ballot: { vote: old.vote.id, round: old.vote.round, choice, sequence } };
    });
  }

  setVotePutAway(putAway: boolean): void {
    this.#change(({ vote }) => ({ votePutAway: putAway && vote ? roundKey(vote) : '' }));
  }

  dismissMessage(kind: MessageKind): void {
    this.#change(({ messages, dismissed }) => ({
      dismissed: { ...dismissed, [kind]: messages[kind]?.sentAt ?? 0 },
    }));
  }

  shareActivity(): void {
    this.#change(() => ({ sharesActivity: true }));
  }

  dismissPointer(): void {
    this.#change((old) => ({ pointerSeen: old.class.pointer?.version ?? old.pointerSeen }));
  }

  /** Sharing stops at once, even if the server cannot be told yet. */
  leave(): void {
    this.#change(() => ({ status: 'leaving' }));
  }

  /** Takes this browser out of the class. The learner stays in it, and can resume. */
  async signOut(): Promise<void> {
    // Both requests are a courtesy: signing out must also work while the server is down.
    await this.sync().catch(() => {});
    const membership = this.memberships.refresh();
    if (!membership) return;
    this.memberships.forget(membership.token);
    await this.#dependencies
      .clientFor(membership)
      .signOut()
      .catch(() => {});
  }

  forget(): void {
    const token = this.memberships.current.peek()?.token;
    if (token) this.memberships.forget(token);
  }

  /** Takes in the answer to a request that was made when the membership was `atStart`. */
  accept(response: LearnerState, atStart: Membership): void {
    this.memberships.change(atStart.token, (old) => mergeServerState(old, response, atStart));
    this.receiver.serverVersion.value = response.workVersion;
  }

  /** Sends unsent changes and fetches the class's state. Rejects if it should be retried. */
  async sync(): Promise<void> {
    const membership = this.memberships.refresh();
    if (!membership || membership.status === 'removed' || membership.status === 'signed-out')
      return;
    try {
      if (membership.status === 'leaving') {
        await this.#dependencies.clientFor(membership).leave();
        this.memberships.forget(membership.token);
      } else {
        await this.#share(membership);
      }
      this.connection.value = 'connected';
      this.serverError.value = undefined;
    } catch (error) {
      this.#acknowledged.clear();
      if (this.#endsMembership(membership.token, error)) return;
      const refused = error instanceof ClassError && error.code !== 'unreachable';
      this.connection.value = 'disconnected';
      this.serverError.value = refused ? error.message : undefined;
      throw error;
    }
  }

  async #share(atStart: Membership): Promise<void> {
    const { token } = atStart;
    const client = this.#dependencies.clientFor(atStart);
    let answered = false;
    const accept = (response: LearnerState): void => {
      answered = true;
      this.accept(response, atStart);
    };
    const ifStillMember = (): Membership | undefined => {
      const now = this.memberships.refresh();
      return now?.token === token && now.status === 'member' ? now : undefined;
    };

    // Check the membership first, so that code is not sent to a class that has ended.
    if (this.connection.peek() !== 'connected' || atStart.status !== 'member') {
      accept(await client.state());
    }
    const ballot = ballotToSend(ifStillMember());
    if (ballot) accept(await client.vote(ballot));
    const help = ifStillMember()?.help;
    if (help && !help.delivered) {
      accept(await client.setHelp({ sequence: help.sequence, request: help.request }));
    }
    if (ifStillMember()?.resumeCode === null) {
      const resumeCode = await client.resumeCode();
      this.memberships.change(token, () => ({ resumeCode }));
    }

    this.#allLessons.value ??= await this.#dependencies.loadLessons();
    // Before reporting, because a report can replace another device's draft on the server.
    if (ifStillMember()) await this.receiver.receive(client, token, this.#exercises());
    for (const batch of batchReports(this.#unsentReports(token))) {
      if (!ifStillMember()) return;
      accept(await client.report(batch, this.#dependencies.progress.now()));
      for (const { exercise, sequence } of batch) {
        this.#acknowledged.set(`${token} ${exercise}`, sequence);
      }
    }
    const answers = ifStillMember()?.sharesActivity ? this.#unsentAnswers(token) : [];
    await client.reportAnswers(answers, this.#dependencies.progress.now());
    for (const { prediction, at } of answers) this.#acknowledged.set(`${token} ${prediction}`, at);
    if (!answered) accept(await client.state());
  }

  #exercises(): CatalogExercise[] {
    return this.lessons.peek().flatMap((lesson) => lesson.exercises);
  }

  #unsentReports(token: string): ExerciseReport[] {
    const { reports, stamps } = deriveReports(
      this.#dependencies.progress.entries(),
      this.#exercises().filter(({ id }) => !this.receiver.isWaitingForRoom(id)),
      this.memberships.refresh()?.stamps ?? {},
    );
    this.memberships.change(token, () => ({ stamps }));
    return reports.filter(
      ({ exercise, sequence }) => this.#acknowledged.get(`${token} ${exercise}`) !== sequence,
    );
  }

  #unsentAnswers(token: string): OwnAnswer[] {
    const predictions = this.lessons.peek().flatMap((lesson) => lesson.predictions);
    return deriveAnswers(this.#dependencies.progress.entries(), predictions).filter(
      ({ prediction, at }) => this.#acknowledged.get(`${token} ${prediction}`) !== at,
    );
  }

  #endsMembership(token: string, error: unknown): boolean {
    const code = error instanceof ClassError ? error.code : undefined;
    if (code !== 'left' && code !== 'removed' && code !== 'signed-out' && code !== 'unauthorised') {
      return false;
    }
    if (code === 'left' || this.memberships.refresh()?.status === 'leaving') {
      this.memberships.forget(token);
    } else {
      const status = code === 'unauthorised' ? 'deleted' : code;
      this.memberships.change(token, () => ({ status }));
    }
    return true;
  }

  #change(fields: (old: Membership) => Partial<Membership>): void {
    const token = this.memberships.current.peek()?.token;
    if (token) this.memberships.change(token, fields);
  }
}

function oneLine(message: string): string {
  const printable = message.normalize('NFC').split(unprintable).join(' ');
  return Array.from(printable).slice(0, classLimits.helpCharacters).join('');
}
