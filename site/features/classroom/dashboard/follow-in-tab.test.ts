import { expect, onTestFinished, test, vi } from 'vitest';
import { followInTab } from './follow-in-tab.ts';

test('a hidden tab keeps its stream until another dashboard is seen, and then polls', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const page = Object.assign(new EventTarget(), { hidden: false });
  vi.stubGlobal('document', page);
  const streams = [];
  const live = { feed: { follow: (signal) => streams.push(signal) }, refresh: vi.fn() };
  const stop = followInTab(live);
  const otherTab = new BroadcastChannel('di-lab:dashboards');
  onTestFinished(() => {
    stop();
    otherTab.close();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  function setHidden(hidden) {
    page.hidden = hidden;
    page.dispatchEvent(new Event('visibilitychange'));
    vi.advanceTimersToNextTimer();
  }

  setHidden(true);
  expect(streams).toMatchObject([{ aborted: false }]);
  expect(live.refresh).not.toHaveBeenCalled();

  otherTab.postMessage('seen');
  await new Promise((resolve) => streams[0].addEventListener('abort', resolve));
  vi.advanceTimersToNextTimer();
  expect(live.refresh).toHaveBeenCalledOnce();

  setHidden(false);
  expect(streams).toMatchObject([{ aborted: true }, { aborted: false }]);
  expect(live.refresh).toHaveBeenCalledOnce();
});
