import { expect, it, vi } from 'vitest';
import { DashboardFeed } from '../live/dashboard-feed.ts';
import { eventStream } from './event-stream.ts';

it('cuts off a reader that falls behind, and not one that keeps up', async () => {
  const feed = new DashboardFeed();
  const open = () => {
    const connection = { destroy: vi.fn(), once() {} };
    const subscribe = (subscriber) => {
      subscriber.send({ type: 'snapshot', dashboard: 'x'.repeat(5000) });
      return feed.subscribe('class', subscriber);
    };
    return {
      connection,
      reader: eventStream({ subscribe, connection, backlogBytes: 1000 }).getReader(),
    };
  };
  const [slow, quick] = [open(), open()];
  for (let n = 0; n < 200; n++) {
    await quick.reader.read();
    feed.publish('class', { type: 'left', learnerId: 'someone' });
    if (n === 0) expect(slow.connection.destroy).not.toHaveBeenCalled();
  }
  expect(slow.connection.destroy).toHaveBeenCalledOnce();
  expect(feed.count('class')).toBe(1);
  await quick.reader.cancel();
  expect(feed.count('class')).toBe(0);
});
