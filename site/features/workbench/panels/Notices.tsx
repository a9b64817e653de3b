import type { JSX } from 'preact';
import type { Files } from '../../../../sandbox-runtime/protocol/job.ts';
import { TextWithCode } from '../../../ui/TextWithCode.tsx';
import { DraftOffer } from '../../progress/ui/DraftOffer.tsx';
import { FailedRerunNotice } from '../../progress/ui/FailedRerunNotice.tsx';
import { MissingCodeNotice } from '../../progress/ui/MissingCodeNotice.tsx';
import { StorageNotice } from '../../progress/ui/StorageNotice.tsx';
import type { WorkbenchSession } from '../session/session.ts';

interface NoticesProps {
  readonly session: WorkbenchSession;
  readonly showsStorageNotice: boolean;
}

/** Everything that keeps work from being lost: undo, other drafts and storage trouble. */
export function Notices({ session, showsStorageNotice }: NoticesProps): JSX.Element {
  const work = session.work.value;
  const undoable = session.undoable.value;
  const onRestore = (files: Files): void => session.restore(files);

  function undo(event: JSX.TargetedMouseEvent<HTMLElement>): void {
    // This button is about to vanish, and on a phone the editor would raise the keyboard.
    const workbench = event.currentTarget.closest('[data-workbench]');
    workbench?.querySelector<HTMLElement>('.wb-toolbar button')?.focus();
    session.undo();
  }

  return (
    <div class="wb-notices not-content" data-pagefind-ignore>
      <div aria-live="polite">
        {undoable && (
          <p class="wb-undo">
            <span>
              <TextWithCode text={undoable.message} />
            </span>
            <button type="button" class="lab-button small" onClick={undo}>
              Undo
            </button>
          </p>
        )}
      </div>
      {work && <DraftOffer work={work} onRestore={onRestore} />}
      {work && <FailedRerunNotice work={work} onRestore={onRestore} />}
      {import.meta.env.IS_SCORM_BUILD && work && <MissingCodeNotice work={work} />}
      {work && <StorageNotice store={work.store} silent={!showsStorageNotice} linksToOverview />}
    </div>
  );
}
