import type { JSX } from 'preact';
import { withBase } from '../../../shared/urls.ts';
import { downloadProgress } from '../download-progress.ts';
import type { ProgressStore, StorageProblem } from '../progress-store.ts';
import './saved-work.css';
import { useProgress } from './use-progress.ts';

const messages: Record<StorageProblem, string> = {
  full: 'This browser’s storage is full, so your latest work is not saved. Download it before you leave this page.',
  blocked:
    'This browser has blocked storage, so your work is not saved. Download it before you leave this page.',
  damaged:
    'Some saved work is damaged or comes from a newer DI Lab. It has been set aside: download it here, or remove it on the course overview. New work is saved as usual.',
};

interface StorageNoticeProps {
  readonly store: ProgressStore;
  /** True if another notice on the page shows the problem. */
  readonly silent?: boolean;
  readonly linksToOverview?: boolean;
}

/** Says what is wrong with storage and offers a download. Empty when nothing is. */
export function StorageNotice({ store, silent, linksToOverview }: StorageNoticeProps): JSX.Element {
  useProgress(store);
  const problem = silent ? undefined : store.problem();
  return (
    <div aria-live="polite">
      {problem && (
        <div class="lab-notice warn progress-notice" data-storage-trouble={problem}>
          <p>{messages[problem]}</p>
          <button type="button" class="lab-button small" onClick={() => downloadProgress(store)}>
            Download my work
          </button>
          {/* In a new tab: this page holds the unsaved work, and saves it once there is room. */}
          {problem === 'full' && linksToOverview && (
            <a
              class="lab-button small"
              href={withBase('/course/#make-room')}
              target="_blank"
              rel={import.meta.env.IS_SCORM_BUILD && 'opener'}
            >
              Make room
            </a>
          )}
        </div>
      )}
    </div>
  );
}
