// The page behind /headless: what the real client connects to. `standIn` is a Playwright binding.
import { expose, proxy } from './comlink.js';

const { standIn } = globalThis;
const never = new Promise(() => {});
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Applies the fault that the test has set for this call, if any. */
async function call(name, ...values) {
  const answer = await standIn(name, ...values);
  if (answer.hang) await never;
  if (answer.error) throw new Error(answer.error);
  return answer.value;
}

/** Output lags behind `exit`, comes in pieces that split lines and characters, and never closes. */
async function forwardOutput(address, deliver, lag) {
  const sizes = [1, 7, 2, 13, 61, 509, 4093];
  let turn = 0;
  let delivered = Promise.resolve();
  for await (const bytes of (await fetch(address)).body) {
    if (lag === 0) {
      void deliver(bytes);
      continue;
    }
    delivered = Promise.all([delivered, pause(lag)]).then(() => {
      for (let at = 0; at < bytes.length;) {
        void deliver(bytes.slice(at, (at += sizes[turn++ % sizes.length])));
      }
    });
  }
}

function createInstance() {
  const errorListeners = new Set();
  globalThis.raiseError = (message) => errorListeners.forEach((listener) => listener({ message }));
  return {
    fs: () =>
      proxy({
        rm: (path, options) => call('rm', path, options),
        writeFile: (path, text) => call('writeFile', path, text),
      }),
    previewScript: () => '',
    runtimeInfo: () => ({ path: '/bin', cwd: '/home/project' }),
    loadFiles: (bytes) => call('loadFiles', new TextDecoder().decode(bytes)),
    async run(description, _stdout, _stderr, output) {
      const { id, outputAddress, outputLag } = await call('run', description);
      // It fails only when the host closes.
      forwardOutput(outputAddress, output, outputLag).catch(() => {});
      const onExit = call('exit', id);
      // The client asks for it a moment later.
      onExit.catch(() => {});
      return proxy({ onExit, kill: () => call('kill', id), write() {}, resize() {} });
    },
    on(event, listener) {
      if (event === 'error') errorListeners.add(listener);
      return proxy(() => void errorListeners.delete(listener));
    },
    teardown: () => call('teardown'),
  };
}

const { port1, port2 } = new MessageChannel();
expose({ build: (options) => call('build', options).then(() => proxy(createInstance())) }, port1);
parent.postMessage({ type: 'init' }, '*', [port2]);
