import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Transport } from './transport.ts';

test('reads an event stream in every form that the standard allows', async () => {
  const stream = ':\n\ndata: {"name":"Zoë"}\n\ndata:[1,\r\ndata:2]\r\n\r\ndata: "cut sh';
  const server = createServer(async (_request, response) => {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' });
    for (const byte of Buffer.from(stream)) {
      await new Promise((resolve) => response.write(Buffer.of(byte), resolve));
    }
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const transport = new Transport(`http://127.0.0.1:${server.address().port}/`);
  expect(await Array.fromAsync(transport.events('/events'))).toEqual([{ name: 'Zoë' }, [1, 2]]);
});

test('holds and stops a request in a browser without AbortSignal.any', async () => {
  const any = vi.spyOn(AbortSignal, 'any').mockImplementation(() => {
    throw new TypeError('AbortSignal.any is not a function');
  });
  onTestFinished(() => any.mockRestore());
  const stop = new AbortController();
  const server = createServer(({ url }, response) =>
    url.endsWith('/held') ? stop.abort() : response.end('1'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const transport = new Transport(`http://127.0.0.1:${server.address().port}/`);
  expect(await transport.longPoll('/answered', stop.signal)).toBe(1);
  for (const path of ['/held', '/answered']) {
    await expect(transport.longPoll(path, stop.signal)).rejects.toThrow('cannot be reached');
  }
});
