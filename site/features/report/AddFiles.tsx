import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../../shared/counted.ts';
import { noTranslate } from '../../ui/no-translate.ts';
import type { ReportStore } from './report-store.ts';
import type { ChosenFile } from '../../shared/report/roster.ts';

export function AddFiles({ store }: { readonly store: ReportStore }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const add = (files: FileList): void => void store.add([...files].map(chosenFile));
  const dragging = useWindowDrop(add);
  const notes = store.notes.value;
  const { rows } = store.report.value;
  const count = rows.flatMap(({ person }) => person.files).length;

  function addPicked(input: HTMLInputElement): void {
    if (input.files) add(input.files);
    // Otherwise, choosing the same file again would do nothing.
    input.value = '';
  }

  function dismiss(): void {
    store.notes.value = [];
    focusFileButton();
  }

  return (
    <section aria-label="Progress files">
      <div
        class="report-drop"
        data-dragging={dragging || undefined}
        data-empty={count === 0 || undefined}
      >
        <button
          type="button"
          id={buttonId}
          class={`lab-button ${count === 0 ? 'primary large' : ''}`}
          onClick={() => picker.current?.click()}
        >
          Choose progress files
        </button>
        <p>or drop them anywhere on this page.</p>
        <p class="lab-muted" role="status">
          {count > 0 && `${counted(count, 'file')} in ${counted(rows.length, 'row')}.`}
        </p>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={(it) => addPicked(it.currentTarget)}
        />
      </div>
      <div class="report-notes" role="log" aria-label="Notes on the files">
        {notes.map(({ kind, fileName, text }) => (
          <p class={`lab-notice ${kind === 'error' ? 'fail' : 'warn'}`}>
            <strong>
              <bdi {...noTranslate}>{fileName}</bdi>
              {kind === 'error' ? ' was left out.' : ':'}
            </strong>{' '}
            {text}
          </p>
        ))}
      </div>
      {notes.length > 0 && (
        <button type="button" class="lab-button small report-dismiss" onClick={dismiss}>
          Dismiss the notes
        </button>
      )}
    </section>
  );
}

const buttonId = 'choose-progress-files';

/** Call it when the focused control is about to be removed. */
export function focusFileButton(): void {
  document.getElementById(buttonId)?.focus();
}

function chosenFile(file: File): ChosenFile {
  const unreadable = (): never => {
    throw new Error('If it is a folder, open it and choose the files inside.');
  };
  return {
    name: file.name,
    size: () => file.size,
    read: async () => new Uint8Array(await file.arrayBuffer().catch(unreadable)),
  };
}

/** The whole window is the drop target, because a file dropped elsewhere would replace the page. */
function useWindowDrop(onDrop: (files: FileList) => void): boolean {
  const [dragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') onDrop(event.dataTransfer.files);
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return dragging;
}
