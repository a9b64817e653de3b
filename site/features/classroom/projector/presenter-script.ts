// Runs in the presenter view, and loads the rest only in a browser that leads a class.
import { pageStorage } from '../../progress/page-progress.ts';

if (pageStorage('led-classes').readAll()?.size) {
  // If this cannot be downloaded, the presentation carries on without the class.
  import('./start-presenter-class.tsx')
    .then(({ startPresenterClass }) => startPresenterClass())
    .catch(() => {});
}
