import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import type { OwnAnswer } from '../../../shared/class-protocol/requests.ts';
import type { Dashboard, LearnerProgress } from '../../../shared/class-protocol/responses.ts';
import type { Room } from '../../../shared/class-protocol/room.ts';
import type { AnswerTally, OwnChoices } from '../../../shared/class-protocol/votes.ts';
import { sameStarter } from '../../../shared/progress/revision.ts';
import { classOfKey, toInstructorClass, type ClassContext } from '../class-context.ts';
import type { Subscriber } from '../live/dashboard-feed.ts';
import { Summary } from '../live/summary.ts';

type DashboardFigures = Pick<Dashboard, 'online' | 'votes' | 'answers'>;

/** How often a stream is sent the figures that learners have changed, and who is online. */
const figuresMilliseconds = 250;
const onlineMilliseconds = 1_000;

/** What an instructor sees: the dashboard, and the room without its names. */
export class ClassViews {
  readonly #context: ClassContext;

  constructor(context: ClassContext) {
    this.#context = context;
  }

  dashboard(keyHash: string): Dashboard {
    return this.#dashboard(keyHash, this.#dashboardSummary(this.#classId(keyHash)).whole());
  }

  room(keyHash: string): Room {
    return this.#roomSummary(keyHash).whole();
  }

  answersOf(keyHash: string, learnerId: string): OwnChoices {
    const { learners, answers, catalog } = this.#context;
    if (!learners.inClass(this.#classId(keyHash), learnerId)) {
      throw new ClassError('not-found', 'That learner is not in this class.');
    }
    return Object.fromEntries(
      answers
        .allOf(learnerId)
        .map((answer) => [answer.prediction, choiceIndex(catalog, answer)] as const)
        .filter(([, index]) => index >= 0),
    );
  }

  /**
   * Sends the snapshot and subscribes in one step, so that no change falls between the two.
   * Summaries are sent only on request, because pages of the first release fail on an unknown event.
   */
  watchDashboard(keyHash: string, subscriber: Subscriber, withSummaries: boolean): () => void {
    const classId = this.#classWithRoomToWatch(keyHash);
    const summary = this.#dashboardSummary(classId);
    subscriber.send({ type: 'snapshot', dashboard: this.#dashboard(keyHash, summary.whole()) });
    if (!withSummaries) return this.#context.feed.subscribe(classId, { ...subscriber, touch() {} });
    return this.#follow(classId, summary, subscriber, (fields) =>
      subscriber.send({ type: 'summary', ...fields }),
    );
  }

  watchRoom(keyHash: string, { send, end }: Subscriber<Partial<Room>>): () => void {
    const classId = this.#classWithRoomToWatch(keyHash);
    const summary = this.#roomSummary(keyHash);
    send(summary.whole());
    return this.#follow(classId, summary, { send() {}, end }, send);
  }

  #follow<Fields>(
    classId: string,
    summary: Summary<Fields>,
    subscriber: Subscriber,
    sendFields: (fields: Partial<Fields>) => void,
  ): () => void {
    const flush = (): void => {
      try {
        const fields = summary.changes();
        if (fields) sendFields(fields);
      } catch (error) {
        if (!(error instanceof ClassError)) this.#context.log(error);
        subscriber.end();
      }
    };
    const timers = [
      setInterval(flush, figuresMilliseconds).unref(),
      setInterval(() => summary.touch(['online']), onlineMilliseconds).unref(),
    ];
    const unsubscribe = this.#context.feed.subscribe(classId, {
      ...subscriber,
      touch(changed) {
        summary.touch(changed);
        // The instructor's next press must act on what this one did.
        if (changed.includes('class')) flush();
      },
    });
    return () => {
      timers.forEach(clearInterval);
      unsubscribe();
    };
  }

  #dashboard(keyHash: string, figures: DashboardFigures): Dashboard {
    const stored = classOfKey(this.#context, keyHash);
    const learners = learnersWithProgress(this.#context, stored.state.id);
    return { class: toInstructorClass(this.#context, stored), learners, ...figures };
  }

  #dashboardSummary(classId: string): Summary<DashboardFigures> {
    const { tabs, votes } = this.#context;
    return new Summary<DashboardFigures>({
      online: ['online', () => tabs.online(classId)],
      votes: ['votes', () => votes.allInClass(classId).map((vote) => votes.tally(vote))],
      answers: ['answers', () => answerTallies(this.#context, classId)],
    });
  }

  #roomSummary(keyHash: string): Summary<Room> {
    const { classes, learners, progress, tabs, votes } = this.#context;
    const classId = this.#classId(keyHash);
    const vote = (): Room['vote'] => {
      const current = votes.current(classId);
      return current ? votes.tally(current) : null;
    };
    return new Summary<Room>({
      class: ['class', () => toInstructorClass(this.#context, classOfKey(this.#context, keyHash))],
      learners: ['learners', () => learners.countInClass(classId)],
      online: ['online', () => Object.keys(tabs.online(classId)).length],
      passed: ['ticks', () => progress.passedInClass(classId)],
      vote: ['votes', vote],
      spotlight: ['class', () => classes.spotlight(classId)],
    });
  }

  #classId(keyHash: string): string {
    return classOfKey(this.#context, keyHash).state.id;
  }

  #classWithRoomToWatch(keyHash: string): string {
    const { feed, limits } = this.#context;
    const classId = this.#classId(keyHash);
    if (feed.count(classId) < limits.dashboardsInClass) return classId;
    const message = `A class can have ${limits.dashboardsInClass} dashboards open. Close one.`;
    throw new ClassError('throttled', message, { retryAfterSeconds: 15 });
  }
}

export function learnersWithProgress(
  { learners, progress }: ClassContext,
  classId: string,
): LearnerProgress[] {
  return learners.allInClass(classId).map((learner) => ({
    ...learner,
    exercises: Object.fromEntries(progress.allOf(learner.id).map((one) => [one.exercise, one])),
  }));
}

function answerTallies({ answers, catalog }: ClassContext, classId: string): Dashboard['answers'] {
  const tallies: Record<string, AnswerTally & { counts: number[] }> = {};
  for (const answer of answers.countInClass(classId)) {
    const { prediction, number } = answer;
    const index = choiceIndex(catalog, answer);
    if (index < 0) continue;
    const { question, correct } = catalog.prediction(prediction)!;
    tallies[prediction] ??= { ...question, correct, counts: question.choices.map(() => 0) };
    tallies[prediction].counts[index]! += number;
  }
  return tallies;
}

/** -1 for an answer to code, or with a choice, that the lesson no longer has. */
function choiceIndex(catalog: ClassContext['catalog'], answer: Omit<OwnAnswer, 'at'>): number {
  const question = catalog.prediction(answer.prediction)?.question;
  const isCurrent = question && sameStarter(answer.revision, question.revision);
  return isCurrent ? question.choices.indexOf(answer.choice) : -1;
}
