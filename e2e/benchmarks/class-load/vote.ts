// One class votes. Every learner has connections of their own, and the projector watches.
import { setTimeout as sleep } from 'node:timers/promises';
import { percentile, settle, withServer } from './trial.ts';

export function measureVote(size, withinMilliseconds) {
  return withServer(async ({ fillClass, follow, killAndRead }) => {
    const room = await fillClass(size);
    const firstSeen = { open: new Map(), closed: new Map() };
    const note = (learner, vote) => {
      const seen = firstSeen[vote?.phase];
      if (seen && !seen.has(learner)) seen.set(learner, { vote, at: performance.now() });
    };
    await Promise.all(room.learners.map((one) => one.watch(({ vote }) => note(one, vote))));
    let allCountedAt;
    await follow(
      (signal) => room.instructor.watchRoom(signal),
      ({ vote }) => {
        if (vote?.answered === size) allCountedAt ??= performance.now();
      },
    );

    /** The time from the instructor's press until the last learner has the new phase. */
    async function timeToReachAll(vote, seen) {
      await sleep(500);
      const pressedAt = performance.now();
      await room.change({ vote });
      await settle(() => seen.size === size);
      const times = room.learners.map((learner) => seen.get(learner)?.at ?? Infinity);
      return Math.max(...times) - pressedAt;
    }

    const opening = await timeToReachAll(
      { action: 'open', prediction: 'seams/guess' },
      firstSeen.open,
    );
    const expected = [0, 0, 0];
    const ballots = await Promise.all(
      [...firstSeen.open].map(async ([learner, { vote }], n) => {
        await sleep(Math.random() * withinMilliseconds);
        const ballot = { vote: vote.id, round: 1, choice: n % expected.length, sequence: 1 };
        expected[ballot.choice]++;
        const sentAt = performance.now();
        await learner.send('PUT', '/me/vote', ballot);
        return { sentAt, took: performance.now() - sentAt };
      }),
    );
    await settle(() => allCountedAt);
    const closing = await timeToReachAll({ action: 'close' }, firstSeen.closed);

    const [{ votes }] = await killAndRead([room]);
    const counted = votes[0].tallies[0].map((count, choice) => Math.min(count, expected[choice]));
    return {
      Learners: size,
      Lost: size - counted.reduce((sum, count) => sum + count),
      'Opening to last learner (ms)': opening,
      'Ballot, p95 (ms)': percentile(
        ballots.map(({ took }) => took),
        0.95,
      ),
      'Last ballot to projector (ms)':
        (allCountedAt ?? Infinity) - Math.max(...ballots.map(({ sentAt }) => sentAt)),
      'Closing to last learner (ms)': closing,
    };
  });
}
