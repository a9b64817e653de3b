import { existsSync, readFileSync, unlinkSync, watch } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { exitMessage, runJob } from '../../harness/run-job.ts';
import { rehearseWhenIdle } from '../../harness/rehearsal.ts';
// oxlint-disable-next-line import/default -- the query makes it the compiled program.
import rehearsal from '../../harness/rehearsal-program.ts?checks';
import type { HarnessEvent } from '../../protocol/events.ts';
import type { Job } from '../../protocol/job.ts';
import { learnersFault } from '../learners-fault.ts';
import { createNodePlatform } from '../node/node-platform.ts';
import { launcherFile } from './launcher.ts';
import { encodeLine, encodePackedLine, jobFile, readyRecord, secretFile } from './line-protocol.ts';

// The secret is in no argument, variable or file by the time learner code runs.
const secret = readFileSync(secretFile, 'utf8');
unlinkSync(secretFile);
const write = process.stdout.write.bind(process.stdout);
const exit = process.exit.bind(process);

function encode(events: readonly HarnessEvent[]): string {
  return events.length === 1
    ? encodeLine(secret, events[0]!)
    : encodePackedLine(secret, deflateRawSync(JSON.stringify(events)).toString('base64'));
}

function send(events: readonly HarnessEvent[]): void {
  // Exiting may not flush the output, so wait until the end record is out.
  write(encode(events), events[events.length - 1]?.type === 'end' ? () => exit(0) : undefined);
}

// Learner code sees a stand-in for `process`, but can still find the real one on `globalThis`.
process.exit = () => {
  send(learnersFault(exitMessage));
  throw new Error(exitMessage);
};

/** Nothing until the page has written the whole file. */
function readJob(): Job | undefined {
  try {
    return JSON.parse(readFileSync(jobFile, 'utf8')) as Job;
  } catch {
    return undefined;
  }
}

const platform = createNodePlatform(send);
const cancelRehearsal = rehearseWhenIdle(rehearsal, { ...platform, send: encode });
const watcher = watch('.', () => {
  // The page removes the directory of a process that it cannot kill.
  if (!existsSync(launcherFile)) exit(0);
  const job = readJob();
  if (!job) return;
  watcher.close();
  cancelRehearsal();
  unlinkSync(jobFile);
  // The page must get `start` even if the code begins with an endless loop.
  write(encodeLine(secret, { type: 'start' }), () => void runJob(job, platform));
});
write(encodeLine(secret, readyRecord));
