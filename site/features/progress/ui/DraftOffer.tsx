import type { JSX } from 'preact';
import type { Files } from '../../../../sandbox-runtime/protocol/job.ts';
import type { SavedWork } from '../saved-work.ts';
import './saved-work.css';
import { useProgress } from './use-progress.ts';

export interface RestoreProps {
  readonly work: SavedWork;
  /** The files are already saved as current. Show them, and move the focus to the editor. */
  readonly onRestore: (files: Files) => void;
}

const olderWords = {
  message: 'This code has been updated since you worked on it. Your draft is kept.',
  take: 'Use my draft',
  decline: 'Keep the new code',
};

const newerWords = {
  message: 'A newer draft was saved in another tab or on another device. Both are kept.',
  take: 'Use the newer draft',
  decline: 'Keep this one',
};

/** Offers a draft for an earlier starter or one from another tab. Empty when there is none. */
export function DraftOffer({ work, onRestore }: RestoreProps): JSX.Element {
  useProgress(work);
  const { newerDraft, olderDraft } = work;
  const draft = newerDraft ?? olderDraft;
  const words = newerDraft ? newerWords : olderWords;

  function choose(files: Files | undefined): void {
    if (files) work.replace(files, 'restore');
    else work.keepCurrent();
    onRestore(work.files);
  }

  return (
    <div aria-live="polite">
      {draft && (
        <div class="lab-notice warn progress-notice">
          <p>{words.message}</p>
          <button type="button" class="lab-button small" onClick={() => choose(draft.files)}>
            {words.take}
          </button>
          <button type="button" class="lab-button small" onClick={() => choose(undefined)}>
            {words.decline}
          </button>
        </div>
      )}
    </div>
  );
}
