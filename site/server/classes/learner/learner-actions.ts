import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import type {
  Ballot,
  ExerciseReport,
  HelpChange,
  OwnAnswer,
} from '../../../shared/class-protocol/requests.ts';
import type {
  LearnerState,
  ReportAnswer,
  WaitAnswer,
} from '../../../shared/class-protocol/responses.ts';
import type { SavedWork } from '../../../shared/class-protocol/saved-work.ts';
import { waitMilliseconds } from '../../../shared/class-protocol/limits.ts';
import type { ClassContext } from '../class-context.ts';
import { announceLearner } from '../live/announce.ts';
import type { Connection } from '../live/learner-tabs.ts';
import { hashSecret } from '../secrets.ts';
import type { Member } from '../storage/learner-table.ts';
import { deviceClock } from './device-clock.ts';
import { learnerState, memberOf } from './members.ts';
import { recordAnswers } from './record-answers.ts';
import { recordReports } from './record-reports.ts';

/** What a learner can do in a class. */
export class LearnerActions {
  readonly #context: ClassContext;

  constructor(context: ClassContext) {
    this.#context = context;
  }

  /** Also notes that the learner is online. */
  authenticate(tokenHash: string): Member {
    const member = memberOf(this.#context, tokenHash);
    this.#context.tabs.heardFrom(member);
    return member;
  }

  state(tokenHash: string): LearnerState {
    return learnerState(this.#context, tokenHash);
  }

  /** Answers at once unless `tag` names the present state. Gives nothing if the tab has gone. */
  async waitForChange(
    tokenHash: string,
    { tag, lesson = '' }: { tag?: string; lesson?: string },
    connection: Connection,
  ): Promise<WaitAnswer | undefined> {
    const { tabs, catalog, limits } = this.#context;
    const read = (): WaitAnswer => {
      const state = this.state(tokenHash);
      return { state, tag: hashSecret(JSON.stringify(state)).slice(0, 16), crowded: false };
    };
    const member = memberOf(this.#context, tokenHash);
    const answer = read();
    tabs.setLesson(member, catalog.hasLesson(lesson) ? lesson : null);
    if (answer.tag !== tag) return answer;
    if (tabs.countWaiting(member) >= limits.waitingTabsOfDevice)
      return { ...answer, crowded: true };
    // Tabs that began together would otherwise all ask again together.
    await tabs.wait(member, waitMilliseconds * (1 - Math.random() / 2), connection);
    return connection.destroyed ? undefined : read();
  }

  savedWork(tokenHash: string, after: number): SavedWork & { sentAt: number } {
    const { progress, deviceReports, answers, catalog, now } = this.#context;
    const { learner, workVersion } = memberOf(this.#context, tokenHash);
    // A version from the future means that the database was restored from a backup.
    const since = after <= progress.totalsOfLearner(learner.id).version ? after : 0;
    return {
      workVersion,
      sentAt: now(),
      exercises: progress.savedSince(learner.id, since),
      ownDrafts: deviceReports.exercisesWithCodeOf(learner.id, tokenHash),
      answers: answers.allOf(learner.id).map((answer) => {
        const found = catalog.prediction(answer.prediction);
        return { ...answer, correct: answer.choice === found?.question.choices[found.correct] };
      }),
    };
  }

  async report(
    tokenHash: string,
    reports: readonly ExerciseReport[],
    sentAt: number | undefined,
  ): Promise<ReportAnswer> {
    const { database, feed, tabs, now } = this.#context;
    const clock = deviceClock(sentAt, now());
    const { member, receipts, exercises, ticksChanged } = await database.write(() => {
      const member = memberOf(this.#context, tokenHash);
      return { member, ...recordReports(this.#context, member, reports, clock) };
    });
    const { classId, learner } = member;
    if (exercises.length > 0) {
      feed.publish(classId, { type: 'progress', learnerId: learner.id, exercises });
      tabs.wakeLearner(classId, learner.id, tokenHash);
    }
    if (ticksChanged) feed.touch(classId, 'ticks');
    return { ...this.state(tokenHash), receipts };
  }

  async answer(tokenHash: string, answers: readonly OwnAnswer[], sentAt: number): Promise<void> {
    const { database, feed, tabs, now } = this.#context;
    const clock = deviceClock(sentAt, now());
    const changed = await database.write(() => {
      const member = memberOf(this.#context, tokenHash);
      return recordAnswers(this.#context, member, answers, clock) ? member : undefined;
    });
    if (!changed) return;
    feed.touch(changed.classId, 'answers');
    tabs.wakeLearner(changed.classId, changed.learner.id, tokenHash);
  }

  async vote(tokenHash: string, ballot: Ballot): Promise<LearnerState> {
    const { database, votes, feed, tabs } = this.#context;
    const voter = await database.write(() => {
      const member = memberOf(this.#context, tokenHash);
      const vote = votes.current(member.classId);
      const isOpen =
        vote?.id === ballot.vote && vote.round === ballot.round && vote.phase === 'open';
      if (!isOpen) return undefined;
      const { length } = vote.question.choices;
      if (ballot.choice >= length) {
        throw new ClassError('invalid', `The choice must be from 0 to ${length - 1}.`);
      }
      votes.cast(vote, member.learner.id, ballot.choice, ballot.sequence);
      return member;
    });
    if (voter) {
      feed.touch(voter.classId, 'votes');
      tabs.wakeLearner(voter.classId, voter.learner.id);
    }
    return this.state(tokenHash);
  }

  async setHelp(tokenHash: string, { sequence, request }: HelpChange): Promise<LearnerState> {
    const { database, classes, learners, catalog, now } = this.#context;
    const changed = await database.write(() => {
      const { classId, learner, helpSequence } = memberOf(this.#context, tokenHash);
      if (sequence <= helpSequence) return undefined;
      // Rewording a request keeps its place in the queue.
      const askedAt = learner.help?.askedAt ?? now();
      const lessons = classes.lessonsOf(classId);
      const inTrack = catalog.isExerciseOf(lessons, request?.exercise ?? '');
      const exercise = inTrack ? request?.exercise : undefined;
      const help = request && { sequence, askedAt, exercise, message: request.message };
      const reply = request ? null : learner.reply;
      const stored = { classId, helpSequence: sequence, learner: { ...learner, help, reply } };
      learners.update(stored);
      return stored;
    });
    if (changed) announceLearner(this.#context, changed);
    return this.state(tokenHash);
  }
}
