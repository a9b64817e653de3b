// The composition root of a learner's side. The class bar and the class page share it.
import { computed } from '@preact/signals';
import { withBase } from '../../../shared/urls.ts';
import type { Catalog } from '../../../shared/catalog.ts';
import { pageProgress, pageStorage } from '../../progress/page-progress.ts';
import { LearnerClient } from '../../../shared/class-protocol/client.ts';
import { MembershipStore } from '../storage/membership.ts';
import type { Membership } from '../storage/membership-record.ts';
import { ballotToSend } from './ballots.ts';
import { ClassSync } from './class-sync.ts';
import { Scheduler } from './scheduler.ts';
import { watchClass } from './watch-class.ts';

const classSyncSlot = Symbol.for('di-lab.class-sync');

export function pageClassSync(): ClassSync {
  const page = window as { [classSyncSlot]?: ClassSync };
  return (page[classSyncSlot] ??= startClassSync());
}

export function clientFor({ serverUrl, token }: Membership): LearnerClient {
  return new LearnerClient(serverUrl, token);
}

/** The slug of the lesson that this page shows. */
export function pageLesson(): string | undefined {
  return document.querySelector<HTMLElement>('[data-current-lesson]')?.dataset.currentLesson;
}

/** An instructor's pages get no class bar, and need the browser's connections for themselves. */
export function isInstructorPage(): boolean {
  return /^(class\/(?!index)[^/]|present\/)/.test(location.pathname.slice(withBase('/').length));
}

function startClassSync(): ClassSync {
  const memberships = new MembershipStore(pageStorage('class'));
  const progress = pageProgress();
  const classSync = new ClassSync({ memberships, progress, clientFor, loadLessons });
  const scheduler = new Scheduler({ task: () => classSync.sync(), random: Math.random });

  // Joining, leaving, asking for help and voting go out at once. So does the first sync of a page.
  computed(() => {
    const membership = memberships.current.value;
    const { token, status, help, sharesActivity } = membership ?? {};
    const ballot = ballotToSend(membership)?.sequence;
    const work = classSync.receiver.serverVersion.value;
    return [token, status, help?.sequence, sharesActivity, ballot, work].join();
  }).subscribe(() => scheduler.runNow());
  progress.subscribe(() => memberships.current.peek()?.status === 'member' && scheduler.runSoon());
  addEventListener('storage', () => memberships.refresh());
  addEventListener('online', () => scheduler.runNow());
  document.addEventListener('visibilitychange', () => scheduler.runNow());
  if (!isInstructorPage()) watchWhileVisible(classSync, () => scheduler.runNow());
  return classSync;
}

/** Watching uses one of the browser's six connections, so a hidden tab lets go of it. */
function watchWhileVisible(classSync: ClassSync, syncNow: () => void): void {
  const options = { classSync, clientFor, syncNow, lesson: pageLesson(), random: Math.random };
  let watching: AbortController | undefined;
  function restart(): void {
    watching?.abort();
    watching = new AbortController();
    if (!document.hidden) void watchClass(options, watching.signal);
  }
  computed(() => {
    const { token, status, sharesActivity } = classSync.memberships.current.value ?? {};
    return [token, status, sharesActivity].join();
  }).subscribe(restart);
  addEventListener('online', restart);
  document.addEventListener('visibilitychange', restart);
}

async function loadLessons(): Promise<Catalog['lessons']> {
  const response = await fetch(withBase('/course.json'), { signal: AbortSignal.timeout(15_000) });
  return ((await response.json()) as Catalog).lessons;
}
