import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { downloadProgress } from '../download-progress.ts';
import { importProgress } from '../import-progress.ts';
import type { ProgressStore } from '../progress-store.ts';
import {
  checkProgressFileSize,
  learnerIdLength,
  learnerNameLength,
  readProgressFile,
} from '../../../shared/progress/read-progress-file.ts';
import type { PrefixedStorage } from '../../../ui/prefixed-storage.ts';

interface Props {
  readonly store: ProgressStore;
  readonly settings: PrefixedStorage;
}

interface Outcome {
  readonly tone: 'pass' | 'fail';
  readonly text: string;
}

/** Export and import. */
export function Transfer({ store, settings }: Props): JSX.Element {
  const [name, setName] = useSetting(settings, 'name');
  const [id, setId] = useSetting(settings, 'learner-id');
  const [outcome, setOutcome] = useState<Outcome>();
  const picker = useRef<HTMLInputElement>(null);

  function exportFile(event: Event): void {
    event.preventDefault();
    downloadProgress(store, {
      learner: name.trim().slice(0, learnerNameLength) || undefined,
      learnerId: id.trim().slice(0, learnerIdLength) || undefined,
    });
  }

  async function importChosen(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    // Emptied first, so that the same outcome twice is announced twice.
    setOutcome(undefined);
    setOutcome(await importFile(store, file));
    input.value = '';
  }

  return (
    <div class="lab-stack">
      <form class="overview-transfer" onSubmit={exportFile}>
        <label class="lab-field">
          <span>
            Your name <span class="overview-note">(optional, for a team lead’s report)</span>
          </span>
          <input
            class="lab-input"
            autocomplete="name"
            maxLength={learnerNameLength}
            value={name}
            onInput={(event) => setName(event.currentTarget.value)}
          />
        </label>
        <label class="lab-field">
          <span>
            Email or staff id <span class="overview-note">(optional, to match your files)</span>
          </span>
          <input
            class="lab-input"
            autocomplete="email"
            autocapitalize="none"
            spellcheck={false}
            maxLength={learnerIdLength}
            value={id}
            onInput={(event) => setId(event.currentTarget.value)}
          />
        </label>
        <button class="lab-button">Export progress</button>
        <button type="button" class="lab-button" onClick={() => picker.current?.click()}>
          Import progress
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={(event) => void importChosen(event.currentTarget)}
        />
      </form>
      <div role="status" aria-label="Import result">
        {outcome && <p class={`lab-notice ${outcome.tone}`}>{outcome.text}</p>}
      </div>
    </div>
  );
}

function useSetting(settings: PrefixedStorage, key: string): [string, (text: string) => void] {
  const [value, setValue] = useState(() => settings.readAll()?.get(key) ?? '');
  function change(text: string): void {
    setValue(text);
    settings.write(key, text || undefined);
  }
  return [value, change];
}

async function importFile(store: ProgressStore, file: File): Promise<Outcome> {
  try {
    checkProgressFileSize(file.size);
    const added = importProgress(store, readProgressFile(new Uint8Array(await file.arrayBuffer())));
    const text =
      added === 0
        ? `Everything in ${file.name} is already here.`
        : `Imported ${file.name}. Each exercise opens with its newest draft; the others are in its history.`;
    return { tone: 'pass', text };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { tone: 'fail', text: `Could not import ${file.name}. ${cause} Nothing was changed.` };
  }
}
