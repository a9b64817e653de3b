import type { LiveDashboard } from './live-dashboard.ts';

const refreshMilliseconds = 15_000;

/**
 * Follows the class until the returned function is called, also while the tab is hidden, so that
 * its title can show a request for help. A stream uses one of the browser's six connections, so
 * only the dashboard that was seen last keeps one while hidden. The others poll.
 */
export function followInTab(live: LiveDashboard): () => void {
  const otherTabs = new BroadcastChannel('di-lab:dashboards');
  let feed: AbortController | undefined;
  let seenLast = false;

  function update(): void {
    if (document.hidden && !seenLast) {
      feed?.abort();
      feed = undefined;
    } else if (!feed) {
      feed = new AbortController();
      void live.feed.follow(feed.signal);
    }
  }
  function onVisibilityChange(): void {
    if (!document.hidden) {
      seenLast = true;
      otherTabs.postMessage('seen');
    }
    update();
  }
  otherTabs.onmessage = () => {
    seenLast = false;
    update();
  };
  const timer = setInterval(() => feed ?? live.refresh(), refreshMilliseconds);
  document.addEventListener('visibilitychange', onVisibilityChange);
  onVisibilityChange();

  return () => {
    document.removeEventListener('visibilitychange', onVisibilityChange);
    clearInterval(timer);
    otherTabs.close();
    feed?.abort();
  };
}
