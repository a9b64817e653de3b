import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import { Scheduler } from './scheduler.ts';

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

function start(task) {
  const seconds = [];
  const record = async () => task(seconds.push(Date.now() / 1000));
  const scheduler = new Scheduler({ task: record, random: () => 1 });
  scheduler.runNow();
  return { scheduler, seconds };
}

test('backs off to a ceiling, however much is typed, until the task succeeds', async () => {
  const { scheduler, seconds } = start((run) => (run <= 6 ? Promise.reject(new Error()) : 0));
  setInterval(() => Date.now() < 40_000 && scheduler.runSoon(), 300);
  await vi.advanceTimersByTimeAsync(51_000);
  expect(seconds).toEqual([0, 1, 3, 7, 15, 30, 45]);
});

test('waits as long as the server asks', async () => {
  const throttled = new ClassError('throttled', '', { retryAfterSeconds: 40 });
  const { seconds } = start(() => Promise.reject(throttled));
  await vi.advanceTimersByTimeAsync(41_000);
  expect(seconds).toEqual([0, 40]);
});

test('a burst of changes is sent once', async () => {
  const { scheduler, seconds } = start(() => {});
  await vi.advanceTimersByTimeAsync(10_000);
  scheduler.runSoon();
  await vi.advanceTimersByTimeAsync(1_000);
  scheduler.runSoon();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(seconds).toEqual([0, 12]);
});

test('a request during a run is served after it, not beside it', async () => {
  const { scheduler, seconds } = start(() => new Promise((done) => setTimeout(done, 3_000)));
  await vi.advanceTimersByTimeAsync(1_000);
  scheduler.runNow();
  await vi.advanceTimersByTimeAsync(4_000);
  expect(seconds.map(Math.round)).toEqual([0, 3]);
});
