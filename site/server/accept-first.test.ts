import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { acceptFirst } from './accept-first.ts';
import { listen } from './listen.ts';

it('lets in every waiting connection before it serves a request', async () => {
  const server = createServer();
  onTestFinished(() => server.close().closeAllConnections());
  let accepted = 0;
  const acceptedAtEachRequest = [];
  server.on('connection', () => accepted++);
  acceptFirst(server, (_, response) => {
    acceptedAtEachRequest.push(accepted);
    response.end();
  });
  const { port } = await listen(server, 0, '127.0.0.1');

  const answers = Array.from({ length: 50 }, () => {
    const socket = connect(port, '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n');
    return once(socket.resume(), 'end');
  });
  await Promise.all(answers);
  expect(acceptedAtEachRequest).toEqual(Array(50).fill(50));
});
