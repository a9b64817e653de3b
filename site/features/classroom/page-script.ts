// Runs on every page, so it only looks for a membership. Everything else loads if there is one.
import { pageStorage } from '../progress/page-progress.ts';

function startIfInClass(): void {
  if (!pageStorage('class').readAll()?.has('membership')) return;
  removeEventListener('storage', startIfInClass);
  // If this cannot be downloaded the lesson carries on, and the next page catches up.
  import('./learner/start-class-client.ts')
    .then(({ startClassClient }) => startClassClient())
    .catch(() => {});
}

addEventListener('storage', startIfInClass);
startIfInClass();
