import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawnServer } from '../../../site/cli/testing/server-process.ts';
import { openClass } from '../../../site/server/testing/classroom.ts';
import { writeSmallSite } from '../../../site/server/testing/small-site.ts';
import { InstructorClient } from '../../../site/shared/class-protocol/client.ts';
import { SimulatedLearner } from './simulated-learner.ts';

/** Runs `measure` against a real server process on loopback, and prints why any request failed. */
export async function withServer(measure) {
  const folder = mkdtempSync(join(tmpdir(), 'di-lab-load-'));
  const args = ['--site', writeSmallSite(folder), '--data', join(folder, 'data')];
  let server = await spawnServer(args);
  const failures = [];
  const noteFailure = (cause) => failures.push(cause);
  const everyone = [];
  const streams = new AbortController();

  function disconnect() {
    streams.abort();
    for (const learner of everyone) learner.close();
  }

  async function fillClass(size, pool) {
    const room = await openClass(server, 'long');
    const newLearner = () => new SimulatedLearner(server.url, noteFailure, pool);
    const learners = Array.from({ length: size }, newLearner);
    everyone.push(...learners);
    await Promise.all(learners.map((learner, n) => learner.join(room.code, `Learner ${n}`)));
    return { ...room, learners };
  }

  /** Resolves once the stream is open. */
  async function follow(open, onEvent) {
    const events = open(streams.signal);
    await events.next();
    const read = async () => {
      for await (const event of events) onEvent(event);
      if (!streams.signal.aborted) throw new Error('the server ended it');
    };
    read().catch((error) => noteFailure(`Stream: ${error.cause?.cause ?? error.cause ?? error}`));
  }

  /** Gives each class's dashboard as it is after `kill -9` and a restart. */
  async function killAndRead(rooms) {
    const killed = server.stop('SIGKILL');
    disconnect();
    await killed;
    server = await spawnServer(args);
    const dashboards = [];
    for (const { instructorKey } of rooms) {
      dashboards.push(await new InstructorClient(server.url, instructorKey).dashboard());
    }
    return dashboards;
  }

  try {
    const result = await measure({ pid: server.pid, fillClass, follow, killAndRead });
    return { ...result, 'Failed requests': failures.length };
  } finally {
    disconnect();
    for (const [cause, { length }] of Map.groupBy(failures, String)) {
      console.error(`${length} times: ${cause}`);
    }
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** An answer can overtake its event, so the last events get a moment to arrive. */
export async function settle(isDone) {
  for (let tries = 0; tries < 500 && !isDone(); tries++) await sleep(10);
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}
