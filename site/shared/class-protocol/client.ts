// The class API, one client for each role. `serverUrl` comes from `findClassServers`.
// Every method rejects with a `ClassError`. Nothing here retries: that is the caller's choice.
import { classLimits, quickPollMilliseconds } from './limits.ts';
import type {
  Ballot,
  ClassChange,
  ExerciseReport,
  HelpChange,
  Invitation,
  JoinRequest,
  LearnerChange,
  NewClass,
  OwnAnswer,
} from './requests.ts';
import type {
  ClassAccess,
  ClassState,
  Dashboard,
  DashboardEvent,
  InstructorClass,
  LatestWork,
  Learner,
  LearnerState,
  ReportAnswer,
  ResumeCode,
  ResumeOffer,
  WaitAnswer,
} from './responses.ts';
import type { Room } from './room.ts';
import { shiftTimes, type SavedWork } from './saved-work.ts';
import { Transport } from './transport.ts';
import type { OwnChoices } from './votes.ts';

/** What a learner is shown before agreeing to join. `joiningOpen` says whether they can. */
export function lookUpClass(serverUrl: string, invitation: Invitation): Promise<ClassState> {
  return new Transport(serverUrl).json('POST', '/look-up', invitation);
}

/** What a learner is shown before agreeing to resume. A wrong or replaced code is `unknown-code`. */
export function lookUpResumeCode(serverUrl: string, code: string): Promise<ResumeOffer> {
  return new Transport(serverUrl).json('POST', '/look-up/resume', { code });
}

export class LearnerClient {
  readonly #transport: Transport;

  /** Make the token with `newSecret()` and store it before joining, so that a retry is the same learner. */
  constructor(serverUrl: string, token: string) {
    this.#transport = new Transport(serverUrl, token);
  }

  join(request: JoinRequest): Promise<LearnerState> {
    return this.#transport.json('PUT', '/me', request);
  }

  /** In place of `join`, with a new token: adds this device to a learner, also while joining is closed. */
  resume(code: string): Promise<LearnerState> {
    return this.#transport.json('PUT', '/me/device', { code });
  }

  /** The learner's private code. The first call makes it, and later calls give the same one. */
  async resumeCode(): Promise<string> {
    return (await this.#transport.json<ResumeCode>('POST', '/me/resume-code')).code;
  }

  state(): Promise<LearnerState> {
    return this.#transport.json('GET', '/me');
  }

  /**
   * Gives the state at once, then as soon as it changes and at least every `waitMilliseconds`.
   * Meanwhile the learner is shown as online, on `lesson`. It ends when `signal` aborts; if it
   * fails, call it again. It holds one of the browser's six connections, so abort it while the
   * tab is hidden.
   */
  async *watch(signal: AbortSignal, lesson?: string): AsyncGenerator<LearnerState, void> {
    const query = new URLSearchParams(lesson ? { lesson } : {});
    try {
      while (!signal.aborted) {
        const answer = await this.#transport.longPoll<WaitAnswer>(`/me/changes?${query}`, signal);
        query.set('tag', answer.tag);
        yield answer.state;
        if (answer.crowded) await new Promise((done) => setTimeout(done, quickPollMilliseconds));
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }

  /**
   * The learner's work from all devices: all of it, or what has changed since `workVersion`.
   * Merge it before a new device's first report, which may replace an older draft.
   * Times are moved to this device's clock, so they differ a little from call to call: compare
   * files, not times, to tell what is already here.
   */
  async savedWork(workVersion = 0, now: () => number = Date.now): Promise<SavedWork> {
    const path = `/me/work?after=${workVersion}`;
    const askedAt = now();
    const saved = await this.#transport.json<SavedWork & { sentAt: number }>('GET', path);
    return shiftTimes(saved, askedAt - saved.sentAt);
  }

  /** Takes one batch from `batchReports`. Once this resolves, the reports are on disk. */
  report(reports: readonly ExerciseReport[], sentAt = Date.now()): Promise<ReportAnswer> {
    return this.#transport.json('POST', '/me/reports', { reports, sentAt });
  }

  /** Answers given on lessons' pages, in any number. Those outside the track are ignored. */
  async reportAnswers(all: readonly OwnAnswer[], sentAt = Date.now()): Promise<void> {
    const fitting = all.filter(({ choice }) => choice.length <= classLimits.choiceCharacters);
    while (fitting.length > 0) {
      const answers = fitting.splice(0, classLimits.answersInBatch);
      await this.#transport.json('POST', '/me/answers', { answers, sentAt });
    }
  }

  /** A late or repeated ballot is no error, and changes nothing: `vote.answer` says what counts. */
  vote(ballot: Ballot): Promise<LearnerState> {
    return this.#transport.json('PUT', '/me/vote', ballot);
  }

  setHelp(change: HelpChange): Promise<LearnerState> {
    return this.#transport.json('PUT', '/me/help', change);
  }

  /** Revokes this device's token. The learner, their data and their other devices stay. */
  async signOut(): Promise<void> {
    await this.#transport.json('DELETE', '/me/device');
  }

  /** Deletes the learner's data and revokes every device's token: joining again needs a new one. */
  async leave(): Promise<void> {
    await this.#transport.json('DELETE', '/me');
  }
}

export class InstructorClient {
  readonly #transport: Transport;

  /** The key alone says which class is meant. */
  constructor(serverUrl: string, instructorKey: string) {
    this.#transport = new Transport(serverUrl, instructorKey);
  }

  dashboard(): Promise<Dashboard> {
    return this.#transport.json('GET', '/class');
  }

  /**
   * A snapshot, then changes. When it ends or fails without a `deleted` event, call it again.
   * It holds one of the browser's six connections, so abort it while the tab is hidden.
   */
  watch(signal?: AbortSignal): AsyncGenerator<DashboardEvent, void> {
    return this.#transport.events('/class/events?summaries', signal);
  }

  room(): Promise<Room> {
    return this.#transport.json('GET', '/class/room');
  }

  /**
   * The whole room, at once and after each change. Fields that did not change keep their identity.
   * When it ends or fails, call it again: a deleted class is then `unauthorised`. Like `watch`, it
   * holds a connection.
   */
  async *watchRoom(signal?: AbortSignal): AsyncGenerator<Room, void> {
    let room: Partial<Room> = {};
    for await (const fields of this.#transport.events<Partial<Room>>(
      '/class/room/events',
      signal,
    )) {
      room = { ...room, ...fields };
      yield room as Room;
    }
  }

  /** Also runs votes, announces, and puts code on the projector. A repeat is `out-of-date`. */
  change(change: ClassChange): Promise<InstructorClass> {
    return this.#transport.json('PATCH', '/class', change);
  }

  /** Without `exercise`, the one that the learner reported last. */
  latestWork(learnerId: string, exercise?: string): Promise<LatestWork> {
    const query = exercise === undefined ? '' : `?${new URLSearchParams({ exercise })}`;
    return this.#transport.json('GET', `${learnerPath(learnerId)}/work${query}`);
  }

  answersOf(learnerId: string): Promise<OwnChoices> {
    return this.#transport.json('GET', `${learnerPath(learnerId)}/answers`);
  }

  /** `sequence` is that of the request on screen, so a newer one stays in the queue. */
  async resolveHelp(learnerId: string, sequence: number): Promise<void> {
    await this.#transport.json('POST', `${learnerPath(learnerId)}/resolve-help`, { sequence });
  }

  /** Renames a learner or replies to them. A repeat is `out-of-date`. */
  changeLearner(learnerId: string, change: LearnerChange): Promise<Learner> {
    return this.#transport.json('PATCH', learnerPath(learnerId), change);
  }

  /**
   * A new resume code, shown only this once. The old code stops working and all the learner's
   * devices are signed out, since one may be a stranger's. Their work stays.
   */
  async reissueResumeCode({ id, version }: Pick<Learner, 'id' | 'version'>): Promise<string> {
    const path = `${learnerPath(id)}/resume-code`;
    return (await this.#transport.json<ResumeCode>('POST', path, { version })).code;
  }

  /**
   * Makes two learners one, under the name of the first, with the ticks and the newest code of
   * both. The devices and resume codes of both go on working. It cannot be undone.
   */
  async mergeLearners(learnerId: string, duplicateId: string): Promise<void> {
    await this.#transport.json('POST', `${learnerPath(learnerId)}/merge`, { duplicateId });
  }

  async removeLearner(learnerId: string): Promise<void> {
    await this.#transport.json('DELETE', learnerPath(learnerId));
  }

  csv(): Promise<Blob> {
    return this.#transport.blob('/class/csv');
  }

  /** A zip of everyone's code: `<name>/<lesson>/<exercise>/latest/` and `passed/`. */
  codeZip(): Promise<Blob> {
    return this.#transport.blob('/class/code');
  }

  async deleteClass(): Promise<void> {
    await this.#transport.json('DELETE', '/class');
  }
}

export class OperatorClient {
  readonly #transport: Transport;

  constructor(serverUrl: string, operatorKey: string) {
    this.#transport = new Transport(serverUrl, operatorKey);
  }

  createClass(request: NewClass): Promise<ClassAccess> {
    return this.#transport.json('POST', '/classes', request);
  }

  classes(): Promise<InstructorClass[]> {
    return this.#transport.json('GET', '/classes');
  }

  /** For a key that was lost or leaked. The old one stops working at once. */
  replaceInstructorKey(classId: string): Promise<ClassAccess> {
    return this.#transport.json('POST', `/classes/${encodeURIComponent(classId)}/key`);
  }
}

function learnerPath(learnerId: string): string {
  return `/class/learners/${encodeURIComponent(learnerId)}`;
}
