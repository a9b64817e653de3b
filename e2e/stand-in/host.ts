import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { serveOnLoopback } from '../support/loopback-server.ts';
import { Machine } from './machine.ts';

// Comlink 4.3.0, as in the client. With a later version, the boot hangs with no error.
const comlink = createRequire(import.meta.url).resolve('comlink/dist/esm/comlink.mjs');
const files = {
  '/headless': ['text/html', '<!doctype html><script type="module" src="headless.js"></script>'],
  '/headless.js': ['text/javascript', readFileSync(join(import.meta.dirname, 'headless.js'))],
  '/comlink.js': ['text/javascript', readFileSync(comlink)],
};

/**
 * Takes the place of stackblitz.com for the real @webcontainer/api. Commands come through a
 * Playwright binding. Its port only serves three fixed files, and each process's output once.
 */
export class StandInHost {
  /** `dead` resets each connection, `missing` answers 404. Either leaves a boot pending. */
  state = 'up';
  /** By call (`build`, `loadFiles`, `run`, `writeFile`, `exit`, `teardown`): `hang`, `reject`, or a promise to wait for. */
  faults = {};
  /** One of the defects in preload.cjs, for each process started from now on. */
  defect;
  /** In milliseconds. With 0, output is not split either. */
  outputLag = 10;
  /** Each request for /headless. */
  visits = [];
  /** The name of each call so far. */
  calls = [];
  machine;
  #machines = [];
  #outputs = new Map();
  #server;

  static async start() {
    const host = new StandInHost();
    host.#server = await serveOnLoopback((request, response) => host.#serve(request, response));
    // Another site than 127.0.0.1, as the real host is.
    host.origin = `http://localhost:${host.#server.port}`;
    return host;
  }

  async attach(context) {
    await context.addInitScript((origin) => {
      globalThis.WEBCONTAINER_API_IFRAME_URL = origin;
    }, this.origin);
    await context.exposeBinding('standIn', ({ frame }, name, ...values) => {
      if (new URL(frame.url()).origin !== this.origin) return { error: 'Not the stand-in frame.' };
      return this.#answer(name, values).catch((error) => ({ error: error.message }));
    });
  }

  count(name) {
    return this.calls.filter((call) => call === name).length;
  }

  /** Sends the runtime's `error` event, as when third-party storage is blocked. */
  async raiseError(page, message) {
    const frame = page.frames().find((it) => it.url().startsWith(this.origin));
    await frame.evaluate((text) => globalThis.raiseError(text), message);
  }

  async close() {
    for (const machine of this.#machines) await machine.teardown();
    await this.#server.close();
  }

  async #answer(name, values) {
    const { machine } = this;
    const fault = this.faults[name];
    this.calls.push(name);
    if (fault === 'hang') return { hang: true };
    if (fault === 'reject') return { error: `the stand-in refused ${name}` };
    await fault;
    switch (name) {
      case 'build':
        this.#machines.push((this.machine = new Machine()));
        return {};
      case 'loadFiles':
        return { value: machine.loadFiles(JSON.parse(values[0])) };
      case 'run': {
        const id = machine.run(values[0], this.defect);
        const outputAddress = `/output/${randomUUID()}`;
        this.#outputs.set(outputAddress, machine.outputOf(id));
        return { value: { id, outputAddress, outputLag: this.outputLag } };
      }
      default:
        return { value: await machine[name](...values) };
    }
  }

  #serve(request, response) {
    const url = new URL(request.url, this.origin);
    const output = this.#outputs.get(url.pathname);
    if (this.#outputs.delete(url.pathname)) {
      // Chromium would hold back the first kilobyte to guess its type.
      const headers = {
        'Content-Type': 'application/octet-stream',
        'X-Content-Type-Options': 'nosniff',
        'Cache-Control': 'no-store',
      };
      return output.pipe(response.writeHead(200, headers));
    }
    if (url.pathname === '/headless') this.visits.push({ url, referrer: request.headers.referer });
    if (this.state === 'dead') return request.socket.destroy();
    const file = this.state === 'up' && files[url.pathname];
    if (!file) return response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': file[0],
      'Cross-Origin-Embedder-Policy': 'require-corp',
      'Cross-Origin-Resource-Policy': 'cross-origin',
    });
    response.end(file[1]);
  }
}
