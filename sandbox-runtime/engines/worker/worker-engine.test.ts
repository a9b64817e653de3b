import { expect, test, vi } from 'vitest';
import { WorkerEngine } from './worker-engine.ts';

function setUp() {
  const sandboxes = [];
  const workers = [];
  const engine = new WorkerEngine(() => {
    const sandbox = {
      usable: true,
      retire: () => (sandbox.usable = false),
      startWorker() {
        const { promise: failure, resolve: fail } = Promise.withResolvers();
        const port = { postMessage: vi.fn() };
        const send = (data) => port.onmessage({ data });
        workers.push({ port, failure, fail, send, terminate: vi.fn() });
        return workers.at(-1);
      },
    };
    sandboxes.push(sandbox);
    return sandbox;
  });
  const events = [];
  const run = (stop) => engine.run('job', (event) => events.push(event), stop);
  return { engine, sandboxes, workers, events, run };
}

test('a run takes the spare worker, and leaves a new one', async () => {
  const { engine, workers, sandboxes, run } = setUp();
  engine.warmUp();
  const running = run();
  workers[0].send({ type: 'end', reason: 'completed' });
  await running;
  expect(workers).toHaveLength(1);
  await vi.waitUntil(() => workers[1]);

  expect(workers.map((it) => it.port.postMessage.mock.calls)).toEqual([[['job']], []]);
  expect(workers.map((it) => it.terminate.mock.calls.length)).toEqual([1, 0]);
  expect(sandboxes).toHaveLength(1);
});

test('a run that is cut short costs the sandbox, but not a run beside it', async () => {
  const { workers, sandboxes, events, run } = setUp();
  const stopper = new AbortController();
  const [stopped, other] = [run(stopper.signal), run()];
  stopper.abort();
  await stopped;
  expect(workers[1].terminate).not.toHaveBeenCalled();
  workers[1].send({ type: 'end', reason: 'completed' });
  await other;

  expect(events.map((it) => it.reason)).toEqual(['stopped', 'completed']);
  await vi.waitUntil(() => sandboxes[1]);
  expect(sandboxes.map((it) => it.usable)).toEqual([false, true]);
});

test.each([
  ['before the start is an outage', [], 'outage'],
  ['after the start is an error', [{ type: 'start' }], 'error'],
])('a worker failure %s', async (_title, sent, reason) => {
  const { workers, events, run } = setUp();
  const running = run();
  sent.forEach(workers[0].send);
  workers[0].fail('refused');
  await running;

  expect(events.at(-1)).toMatchObject({ type: 'end', reason });
  expect(JSON.stringify(events)).toContain('refused');
});
