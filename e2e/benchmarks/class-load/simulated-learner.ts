// `fetch` costs more than the server does, and hides which connection a request takes.
import { Agent, request } from 'node:http';
import { apiPath } from '../../../site/shared/class-protocol/responses.ts';
import { waitMilliseconds } from '../../../site/shared/class-protocol/limits.ts';
import { newSecret } from '../../../site/shared/class-protocol/secret.ts';

/** As in the browser's client. */
const requestMilliseconds = 20_000;

/** Connections that stay open. The timeout makes it close them before the server does. */
export const newPool = (maxSockets) => new Agent({ keepAlive: true, timeout: 60_000, maxSockets });

/** One tab. It waits for changes on a connection of its own, and sends the rest through `pool`. */
export class SimulatedLearner {
  id;
  #token = newSecret();
  #own = newPool();
  #closed = false;
  #url;
  #pool;
  #onFailure;

  /** `onFailure` is given the cause of each request that fails. The request then gives nothing. */
  constructor(serverUrl, onFailure, pool) {
    this.#url = new URL(apiPath, serverUrl);
    this.#onFailure = onFailure;
    this.#pool = pool ?? newPool();
  }

  async join(code, name) {
    this.id = (await this.send('PUT', '/me', { code, name }, this.#own))?.learner.id;
  }

  /** Resolves once the first state has arrived, and goes on until `close` or a failure. */
  async watch(onState = () => {}) {
    const ask = (tag) =>
      this.send('GET', `/me/changes?lesson=hosting&tag=${tag}`, undefined, this.#own);
    const follow = async (first) => {
      for (let answer = first; answer; answer = await ask(answer.tag)) onState(answer.state);
    };
    void follow(await ask(''));
  }

  send(method, path, body, agent = this.#pool) {
    if (this.#closed) return undefined;
    const { hostname: host, port, pathname } = this.#url;
    const headers = { Authorization: `Bearer ${this.#token}`, 'Content-Type': 'application/json' };
    const outgoing = request({ host, port, path: pathname + path, method, headers, agent });
    const limit = requestMilliseconds + (method === 'GET' ? waitMilliseconds : 0);
    const timer = setTimeout(() => outgoing.destroy(new Error(`no answer in ${limit} ms`)), limit);

    return new Promise((resolve, reject) => {
      outgoing.on('error', reject).end(body && JSON.stringify(body));
      outgoing.on('response', (response) => {
        let text = '';
        response.setEncoding('utf8').on('error', reject);
        response.on('data', (chunk) => (text += chunk));
        response.on('end', () => {
          if (response.statusCode === 200) resolve(JSON.parse(text));
          else reject(new Error(`${response.statusCode} ${text}`));
        });
      });
    })
      .catch((error) => {
        if (this.#closed) return;
        const connection = outgoing.reusedSocket ? 'an open' : 'a new';
        const cause = error.code ?? error.message;
        this.#onFailure(`${method} ${path.split('?')[0]} on ${connection} connection: ${cause}`);
      })
      .finally(() => clearTimeout(timer));
  }

  close() {
    this.#closed = true;
    this.#own.destroy();
    this.#pool.destroy();
  }
}
