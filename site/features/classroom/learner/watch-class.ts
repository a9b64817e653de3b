import type { LearnerClient } from '../../../shared/class-protocol/client.ts';
import { retryDelay } from '../retry-delay.ts';
import type { Membership } from '../storage/membership-record.ts';
import type { ClassSync } from './class-sync.ts';

export interface WatchOptions {
  readonly classSync: ClassSync;
  readonly clientFor: (membership: Membership) => LearnerClient;
  /** A sync finds out what a broken watch means, and sets `connection`. */
  readonly syncNow: () => void;
  readonly lesson: string | undefined;
  readonly random: () => number;
}

/** Short, so that a vote soon after an outage is not missed. */
const longestRetryMilliseconds = 4_000;

/** Takes in each change to the class as it happens, until `stop` or the end of the membership. */
export async function watchClass(options: WatchOptions, stop: AbortSignal): Promise<void> {
  const { classSync, clientFor, syncNow, lesson, random } = options;
  const { current } = classSync.memberships;
  const isDisconnected = (): boolean => classSync.connection.peek() === 'disconnected';
  let failures = 0;
  while (!stop.aborted) {
    let atStart = current.peek();
    if (atStart?.status !== 'member') return;
    try {
      const states = clientFor(atStart).watch(stop, atStart.sharesActivity ? lesson : undefined);
      for await (const state of states) {
        if (stop.aborted) return;
        classSync.accept(state, atStart);
        atStart = current.peek() ?? atStart;
        if (failures > 0) syncNow();
        failures = 0;
      }
    } catch (error) {
      if (!isDisconnected()) syncNow();
      const wait = retryDelay(++failures, error, random, longestRetryMilliseconds);
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }
}
