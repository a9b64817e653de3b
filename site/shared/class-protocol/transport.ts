import { createParser } from 'eventsource-parser';
import { ClassError, errorStatuses, type ClassErrorCode } from './class-error.ts';
import { heartbeatMilliseconds, waitMilliseconds } from './limits.ts';
import { apiPath } from './responses.ts';

const requestMilliseconds = 20_000;
const downloadMilliseconds = 300_000;

/** Requests to one server under one key. Every failure is a `ClassError`. */
export class Transport {
  readonly #serverUrl: string;
  readonly #key: string | undefined;

  constructor(serverUrl: string, key?: string) {
    this.#serverUrl = serverUrl;
    this.#key = key?.trim();
  }

  async json<Result>(method: string, path: string, body?: unknown): Promise<Result> {
    const response = await this.#send(method, path, AbortSignal.timeout(requestMilliseconds), body);
    return (await response.json().catch(unreachable)) as Result;
  }

  /** A request that the server may hold for `waitMilliseconds`. */
  async longPoll<Result>(path: string, signal: AbortSignal): Promise<Result> {
    // Safari has `AbortSignal.any` only from 17.4.
    const connection = new AbortController();
    const disconnect = (): void => connection.abort();
    const timer = setTimeout(disconnect, waitMilliseconds + requestMilliseconds);
    if (signal.aborted) disconnect();
    signal.addEventListener('abort', disconnect);
    try {
      const response = await this.#send('GET', path, connection.signal);
      return (await response.json().catch(unreachable)) as Result;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', disconnect);
    }
  }

  /** A blob keeps the byte-order mark that `text()` would drop. */
  async blob(path: string): Promise<Blob> {
    const response = await this.#send('GET', path, AbortSignal.timeout(downloadMilliseconds));
    return response.blob().catch(unreachable);
  }

  /** Server-sent events, read with `fetch` because `EventSource` cannot send a key in a header. */
  async *events<Event>(path: string, signal?: AbortSignal): AsyncGenerator<Event, void> {
    const connection = new AbortController();
    const disconnect = (): void => connection.abort();
    const withIdleTimeout = <Value>(pending: Promise<Value>): Promise<Value> => {
      const timer = setTimeout(disconnect, heartbeatMilliseconds * 3);
      return pending.finally(() => clearTimeout(timer));
    };
    if (signal?.aborted) return;
    signal?.addEventListener('abort', disconnect);
    try {
      const { body, headers } = await withIdleTimeout(this.#send('GET', path, connection.signal));
      if (!body || !headers.get('Content-Type')?.includes('event-stream')) return unreachable();
      const reader = body.pipeThrough(new TextDecoderStream()).getReader();
      const received: Event[] = [];
      const parser = createParser({ onEvent: ({ data }) => received.push(JSON.parse(data)) });
      // Read in chunks, not events, so that a heartbeat also restarts the idle timeout.
      for (;;) {
        const { done, value } = await withIdleTimeout(reader.read()).catch(unreachable);
        if (done) return;
        parser.feed(value);
        yield* received.splice(0);
      }
    } catch (error) {
      if (!signal?.aborted) throw error;
    } finally {
      signal?.removeEventListener('abort', disconnect);
      disconnect();
    }
  }

  async #send(
    method: string,
    path: string,
    signal: AbortSignal,
    body?: unknown,
  ): Promise<Response> {
    const headers: Record<string, string> = {};
    if (this.#key !== undefined) {
      // `fetch` throws on such a header, which would look like a server that is down.
      if (/[^!-~]/.test(this.#key)) throw new ClassError('unauthorised', 'That is not a key.');
      headers.Authorization = `Bearer ${this.#key}`;
    }
    const request: RequestInit = { method, headers, signal };
    if (body !== undefined) {
      headers['Content-Type'] = 'application/json';
      request.body = JSON.stringify(body);
    }
    const url = new URL(apiPath + path, this.#serverUrl);
    const response = await fetch(url, request).catch(unreachable);
    if (response.ok) return response;

    const errorBody = (await response.json().catch(unreachable)) as ErrorBody | null;
    const error = errorBody?.error;
    if (!error || !Object.hasOwn(errorStatuses, error.code)) return unreachable();
    throw new ClassError(error.code, error.message, { retryAfterSeconds: error.retryAfterSeconds });
  }
}

interface ErrorBody {
  readonly error?: Pick<ClassError, 'message' | 'retryAfterSeconds'> & { code: ClassErrorCode };
}

function unreachable(cause?: unknown): never {
  throw new ClassError('unreachable', 'The class server cannot be reached.', { cause });
}
