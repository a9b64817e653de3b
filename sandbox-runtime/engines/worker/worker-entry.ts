import { runJob } from '../../harness/run-job.ts';
import { rehearseWhenIdle } from '../../harness/rehearsal.ts';
// oxlint-disable-next-line import/default -- the query makes it the compiled program.
import rehearsal from '../../harness/rehearsal-program.ts?checks';
import type { Job } from '../../protocol/job.ts';
import { createWorkerPlatform } from './worker-platform.ts';

// Job and results travel over a port that only this closure holds. Nothing listens to what the
// worker's own `postMessage` sends.
addEventListener(
  'message',
  ({ ports: [port] }) => {
    if (!port) return;
    const platform = createWorkerPlatform(port);
    const cancelRehearsal = rehearseWhenIdle(rehearsal, { ...platform, send() {} });
    port.onmessage = ({ data: job }: MessageEvent<Job>) => {
      cancelRehearsal();
      void runJob(job, platform);
    };
  },
  { once: true },
);
