// Classes of 50 report while every tab waits for changes and every dashboard watches.
import { setTimeout as sleep } from 'node:timers/promises';
import { report } from '../../../site/server/testing/classroom.ts';
import { cpuMilliseconds, memoryMegabytes } from './server-usage.ts';
import { newPool } from './simulated-learner.ts';
import { percentile, settle, withServer } from './trial.ts';

const classSize = 50;
/** Longer than a tab's request is held, so that renewing it is part of the load. */
const runMilliseconds = 30_000;
const warmUpMilliseconds = 5_000;
export const code = 'const services = new ServiceCollection();\n'.repeat(100);

/** Sends on a timetable, not after the last answer, so that a slow server cannot thin the load. */
async function reportOnTime(learner, firstAt, interval) {
  const sending = [];
  for (let round = 0; round * interval < runMilliseconds; round++) {
    await sleep(Math.max(0, firstAt + round * interval - performance.now()));
    sending.push(sendReport(learner, round));
  }
  return Promise.all(sending);
}

async function sendReport(learner, round) {
  // Each round is about another exercise, so that no report hides the loss of an earlier one.
  const exercise = `hosting/${round + 1}`;
  const work = { files: { 'main.ts': code }, revision: 'r1', at: Date.now() };
  const reports = [report(round + 1, { exercise, failing: ['The cart is scoped'], work })];
  const sentAt = performance.now();
  const answer = await learner.send('POST', '/me/reports', { reports, sentAt: Date.now() });
  const acknowledged = answer?.receipts[0].outcome === 'stored';
  return { key: `${learner.id} ${exercise}`, sentAt, acknowledged };
}

export function measureReports(size, interval) {
  return withServer(async ({ pid, fillClass, follow, killAndRead }) => {
    const rooms = [];
    const arrivals = new Map();
    const noteArrival = ({ learnerId, exercises = [] }) => {
      for (const { exercise } of exercises) {
        arrivals.set(`${learnerId} ${exercise}`, performance.now());
      }
    };
    while (rooms.length * classSize < size) {
      // A second connection for each learner would pass the usual limits on open files.
      const room = await fillClass(classSize, newPool(classSize / 2));
      await Promise.all(room.learners.map((learner) => learner.watch()));
      await follow((signal) => room.instructor.watch(signal), noteArrival);
      rooms.push(room);
    }

    const learners = rooms.flatMap((room) => room.learners);
    const start = performance.now() + 200;
    const [cpuBefore, ownBefore] = [pid, process.pid].map(cpuMilliseconds);
    const sending = learners.map((learner) =>
      reportOnTime(learner, start + Math.random() * interval, interval),
    );
    const sent = (await Promise.all(sending)).flat();
    const cpu = cpuMilliseconds(pid) - cpuBefore;
    const ownCpu = cpuMilliseconds(process.pid) - ownBefore;
    const duration = performance.now() - start;
    const acknowledged = sent.filter((one) => one.acknowledged);
    await settle(() => arrivals.size >= acknowledged.length);
    const memory = memoryMegabytes(pid);

    const stored = new Set();
    for (const { id, exercises } of (await killAndRead(rooms)).flatMap((one) => one.learners)) {
      for (const one of Object.values(exercises)) {
        if (one.hasWork) stored.add(`${id} ${one.exercise}`);
      }
    }
    const delays = sent
      .filter(({ sentAt }) => sentAt > start + warmUpMilliseconds)
      .map(({ key, sentAt }) => (arrivals.get(key) ?? Infinity) - sentAt);
    return {
      Learners: learners.length,
      Reports: sent.length,
      Lost: sent.filter(({ key }) => !arrivals.has(key) || !stored.has(key)).length,
      'Median (ms)': percentile(delays, 0.5),
      'p95 (ms)': percentile(delays, 0.95),
      'CPU for each report (ms)': cpu / sent.length,
      'Server (% of a core)': Math.round((100 * cpu) / duration),
      'Learners (% of a core)': Math.round((100 * ownCpu) / duration),
      'Memory (MB)': Math.round(memory),
    };
  });
}
