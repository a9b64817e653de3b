// The composition root of the launch page.
import { overviewPath } from '../../../shared/scorm/package-paths.ts';
import type { PackagedLesson } from '../../../shared/scorm/suspend-data.ts';
import { offerLaunchLink } from '../launch-link.ts';
import { lessonUrl, withBase } from '../package-urls.ts';
import { learnerPrefix } from '../scoped-storage.ts';
import type { LearnerRecord } from './learner-record.ts';
import { LmsSession } from './lms-session.ts';
import { findApi, Lms } from './lms.ts';
import { noticeAbout, notices } from './notices.ts';

const frame = document.querySelector('iframe')!;
const track = frame.dataset.track!;
const lessons: PackagedLesson[] = JSON.parse(frame.dataset.lessons!);
const button = (name: string): HTMLElement => document.querySelector(`[data-action=${name}]`)!;

function show(bar: 'notice' | 'failure', text: string): void {
  const element = document.getElementById(bar)!;
  const line = element.querySelector('p')!;
  element.hidden = !text;
  // The same failure again is not announced again.
  if (line.textContent !== text) line.textContent = text;
}

function openCourse(notice: string, record?: LearnerRecord, onChange?: () => void): void {
  const writable = record?.readOnly ? undefined : record;
  offerLaunchLink(window, {
    storagePrefix: record?.learnerId ? learnerPrefix(track, record.learnerId) : undefined,
    ticks: () => record?.ticks() ?? [],
    reportWork(entries) {
      writable?.addWork(entries);
      onChange?.();
    },
    reportPlace(lessonSlug, anchor) {
      writable?.moveTo(lessonSlug, anchor);
      onChange?.();
    },
  });
  show('notice', notice);
  button('skip').hidden = true;
  frame.src = record?.place ? lessonUrl(record.place) : withBase(overviewPath);
}

function connect(lms: Lms): void {
  const session = new LmsSession(lms, lessons, {
    onOpen: (record) => openCourse(noticeAbout(record), record, () => session.syncChanges()),
    onResult(failure) {
      const describe = frame.src ? notices.notSaved : notices.notOpened;
      show('failure', failure === undefined ? '' : describe(failure));
    },
  });
  button('retry').addEventListener('click', () => session.sync());
  button('skip').addEventListener('click', () => {
    session.finish();
    show('failure', '');
    openCourse(notices.withoutLms);
  });
  // A phone may end a hidden page without another event.
  document.addEventListener('visibilitychange', () => document.hidden && session.sync());
  addEventListener('pagehide', () => session.finish());
  // A page from the back/forward cache has a finished session, and perhaps another learner.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  session.sync();
}

if (matchMedia('(prefers-color-scheme: dark)').matches)
  document.documentElement.dataset.theme = 'dark';
button('close').addEventListener('click', () => show('notice', ''));
const api = findApi(window);
if (api) connect(new Lms(api));
else openCourse(notices.noLms);
