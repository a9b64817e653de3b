import type { ServerResponse } from 'node:http';
import type { Presence } from '../../../shared/class-protocol/responses.ts';
import type { Member } from '../storage/learner-table.ts';

/** Long enough for a page to load, and for two requests of a tab that polls and does not wait. */
const onlineMilliseconds = 12_000;

export type Connection = Pick<ServerResponse, 'destroyed' | 'once' | 'off'>;

interface WaitingTab {
  readonly device: string;
  readonly wake: () => void;
}

interface Tabs {
  lesson: string | null;
  /** The device that named the lesson. */
  lessonDevice?: string;
  heardAt: number;
  readonly waiting: Set<WaitingTab>;
}

/** Who is online, and whose tabs are waiting for a change. It lives in memory only. */
export class LearnerTabs {
  readonly #elapsed: () => number;
  readonly #byClass = new Map<string, Map<string, Tabs>>();

  constructor(elapsed: () => number) {
    this.#elapsed = elapsed;
  }

  heardFrom(member: Member): void {
    this.#tabsOf(member).heardAt = this.#elapsed();
  }

  /** A device on another page does not hide the lesson that a second device has open. */
  setLesson(member: Member, lesson: string | null): void {
    const tabs = this.#tabsOf(member);
    const isOpenElsewhere =
      tabs.lessonDevice !== member.device &&
      [...tabs.waiting].some(({ device }) => device === tabs.lessonDevice);
    if (lesson === null && isOpenElsewhere) return;
    tabs.lesson = lesson;
    tabs.lessonDevice = member.device;
  }

  online(classId: string): Presence {
    const since = this.#elapsed() - onlineMilliseconds;
    const online: Record<string, string | null> = {};
    for (const [id, { lesson, heardAt, waiting }] of this.#byClass.get(classId) ?? []) {
      if (waiting.size > 0 || heardAt > since) online[id] = lesson;
    }
    return online;
  }

  countWaiting(member: Member): number {
    return [...this.#tabsOf(member).waiting].filter((tab) => tab.device === member.device).length;
  }

  /** Resolves when the learner is woken, the time is up or the tab has gone. */
  wait(member: Member, milliseconds: number, connection: Connection): Promise<void> {
    const tabs = this.#tabsOf(member);
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        connection.off('close', wake);
        tabs.waiting.delete(tab);
        tabs.heardAt = this.#elapsed();
        resolve();
      };
      const tab = { device: member.device, wake };
      const timer = setTimeout(wake, milliseconds);
      connection.once('close', wake);
      tabs.waiting.add(tab);
    });
  }

  wakeLearner(classId: string, learnerId: string, exceptDevice?: string): void {
    for (const tab of this.#byClass.get(classId)?.get(learnerId)?.waiting ?? []) {
      if (tab.device !== exceptDevice) tab.wake();
    }
  }

  wakeClass(classId: string): void {
    for (const id of this.#byClass.get(classId)?.keys() ?? []) this.wakeLearner(classId, id);
  }

  forgetLearner(classId: string, learnerId: string): void {
    this.wakeLearner(classId, learnerId);
    this.#byClass.get(classId)?.delete(learnerId);
  }

  forgetClass(classId: string): void {
    this.wakeClass(classId);
    this.#byClass.delete(classId);
  }

  #tabsOf({ classId, learner }: Member): Tabs {
    const inClass = this.#byClass.get(classId) ?? new Map<string, Tabs>();
    const tabs = inClass.get(learner.id) ?? { lesson: null, heardAt: 0, waiting: new Set() };
    this.#byClass.set(classId, inClass.set(learner.id, tabs));
    return tabs;
  }
}
