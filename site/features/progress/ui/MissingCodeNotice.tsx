import type { JSX } from 'preact';
import type { SavedWork } from '../saved-work.ts';
import { useProgress } from './use-progress.ts';

/** Explains a tick that came from an LMS without its code. Empty otherwise. */
export function MissingCodeNotice({ work }: { readonly work: SavedWork }): JSX.Element | null {
  useProgress(work);
  const { state, pass } = work.summary;
  if (state !== 'passed' || pass) return null;
  return (
    <div class="lab-notice progress-notice">
      <p>
        Your learning platform says that you have passed this exercise. The code that passed is not
        in this browser. You do not need to pass the exercise again.
      </p>
    </div>
  );
}
