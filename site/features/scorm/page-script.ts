// Runs on every page of a package, and connects the page to the launch page.
import { pageProgress } from '../progress/page-progress.ts';
import { findLaunchLink, type LaunchLink } from './launch-link.ts';

const scrollRestMilliseconds = 1000;

function shareProgress(launch: LaunchLink): void {
  const store = pageProgress();
  // From memory, so that passes reach the LMS even if the browser's storage is full or blocked.
  store.subscribe(() => launch.reportWork(store.entries()));
  store.include(() => launch.ticks());
}

function sharePlace(launch: LaunchLink, lessonSlug: string): void {
  const anchors = [...document.querySelectorAll('main h2[id], main .wb-anchor')];
  const opened = anchors.find(({ id }) => location.hash === `#${encodeURIComponent(id)}`);
  launch.reportPlace(lessonSlug, opened?.id ?? '');

  let timer: number | undefined;
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      const reached = anchors.findLast(
        (it) => it.getClientRects().length > 0 && it.getBoundingClientRect().top < innerHeight / 2,
      );
      launch.reportPlace(lessonSlug, reached?.id ?? '');
    }, scrollRestMilliseconds);
  });
}

function explainMissingLaunch(): void {
  const notice = document.createElement('p');
  notice.className = 'lab-notice warn';
  notice.style.margin = '1rem';
  notice.textContent =
    'This page is open outside your learning platform. Your saved work is not shown here. ' +
    'Work that you do here is not reported, and is kept only until you close this tab.';
  document.querySelector('main')?.prepend(notice);
}

/** Most sites refuse to be shown in a frame. */
function openOtherSitesInNewTab({ target }: Event): void {
  const link = (target as Element).closest?.<HTMLAnchorElement>('a[href^="http"], a[href^="//"]');
  if (link && link.origin !== location.origin) link.target = '_blank';
}

const launch = findLaunchLink(window);
const lesson = document.querySelector<HTMLElement>('[data-current-lesson]')?.dataset.currentLesson;
if (launch) shareProgress(launch);
else explainMissingLaunch();
if (launch && lesson) sharePlace(launch, lesson);
addEventListener('click', openOtherSitesInNewTab, { capture: true });
