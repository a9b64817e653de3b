import { heartbeatMilliseconds } from '../../../shared/class-protocol/limits.ts';
import type { Subscriber } from '../live/dashboard-feed.ts';

export interface EventStreamOptions {
  /** Starts the events, and returns the function that stops them. */
  readonly subscribe: (subscriber: Subscriber<unknown>) => () => void;
  readonly connection: { destroy(): void; once(event: 'close', listener: () => void): void };
  readonly backlogBytes: number;
}

/** Server-sent events. A reader that falls behind is cut off, and catches up from a new snapshot. */
export function eventStream({
  subscribe,
  connection,
  backlogBytes,
}: EventStreamOptions): ReadableStream<Uint8Array> {
  let controller: ReadableStreamDefaultController<Uint8Array>;
  // The snapshot may be of any size; only what queues behind it counts.
  let allowance: number | undefined;
  let stopped = false;

  const stream = new ReadableStream<Uint8Array>(
    { start: (given) => void (controller = given), cancel: stop },
    new ByteLengthQueuingStrategy({ highWaterMark: 0 }),
  );
  const unsubscribe = subscribe({
    send: (event) => write(`data: ${JSON.stringify(event)}\n\n`),
    end() {
      stop();
      controller.close();
    },
  });
  const heartbeat = setInterval(() => write(':\n\n'), heartbeatMilliseconds).unref();
  connection.once('close', stop);
  return stream;

  function write(text: string): void {
    const bytes = Buffer.from(text);
    allowance ??= bytes.length + backlogBytes;
    controller.enqueue(bytes);
    if (-(controller.desiredSize ?? 0) <= allowance) return;
    stop();
    connection.destroy();
  }

  function stop(): void {
    if (stopped) return;
    stopped = true;
    clearInterval(heartbeat);
    unsubscribe();
  }
}
