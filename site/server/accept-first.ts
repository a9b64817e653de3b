import type { RequestListener, Server } from 'node:http';

/** So that a flood of connections cannot hold up requests for ever. */
const maxTurnsToWait = 1_000;

/**
 * Passes a server's requests to `listener`, but lets in the connections that are waiting first.
 *
 * Node accepts one connection in each turn of its event loop. On a busy server a turn is long, so
 * newcomers would wait until they time out while those already connected are served.
 */
export function acceptFirst(server: Server, listener: RequestListener): void {
  const waiting: Parameters<RequestListener>[] = [];
  let hasAccepted = false;

  function serve(turnsWaited: number): void {
    const moreMayBeWaiting = hasAccepted;
    hasAccepted = false;
    if (moreMayBeWaiting && turnsWaited < maxTurnsToWait) {
      setImmediate(serve, turnsWaited + 1);
      return;
    }
    for (const [request, response] of waiting.splice(0)) {
      if (!request.socket.destroyed) listener(request, response);
    }
  }

  server.on('connection', () => (hasAccepted = true));
  server.on('request', (request, response) => {
    if (waiting.push([request, response]) === 1) setImmediate(serve, 0);
  });
}
