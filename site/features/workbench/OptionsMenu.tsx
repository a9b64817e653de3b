import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { noTranslate } from '../../ui/no-translate.ts';
import { engineLabels } from '../engine-choice/engine-status.ts';
import { EnginePicker } from '../engine-choice/EnginePicker.tsx';
import type { EditorKind } from './editor/editor-choice.ts';
import { Icon } from './Icon.tsx';
import type { WorkbenchModel } from './page-workbench.ts';

interface OptionsMenuProps {
  readonly workbench: WorkbenchModel;
  readonly hydrated: boolean;
}

/** The editor, the engine and the download. Its button names the engine in use. */
export function OptionsMenu({ workbench, hydrated }: OptionsMenuProps): JSX.Element {
  const { editors, session } = workbench;
  const isExercise = session.spec.checks !== undefined;
  const modifier = hydrated && /Mac|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  const engine = engineLabels[hydrated ? workbench.engineHandle.name.value : 'worker'];
  const id = `options-${session.spec.id}`;
  return (
    <div class="wb-options" data-pagefind-ignore>
      <button
        type="button"
        class="lab-button quiet small"
        popovertarget={id}
        aria-label={`Options: ${engine} engine`}
        title="Editor, engine and download"
      >
        {engine}
        <Icon name="options" />
      </button>
      <div id={id} class="wb-menu" popover="auto">
        <label>
          Editor
          <select
            class="wb-select"
            value={editors.kind.value}
            onChange={(event) => editors.choose(event.currentTarget.value as EditorKind)}
          >
            <option value="rich">Rich</option>
            <option value="plain">Plain</option>
          </select>
        </label>
        {!import.meta.env.IS_SCORM_BUILD && (
          <EnginePicker choice={workbench.engines} handle={workbench.engineHandle} />
        )}
        {isExercise && <Download workbench={workbench} />}
        <p class="wb-shortcuts">
          <kbd {...noTranslate}>{modifier}+Enter</kbd> runs
          {isExercise && (
            <>
              , <kbd {...noTranslate}>{modifier}+Shift+Enter</kbd> checks
            </>
          )}
        </p>
      </div>
    </div>
  );
}

function Download({ workbench }: { readonly workbench: WorkbenchModel }): JSX.Element {
  const [failure, setFailure] = useState<string>();

  function download(): void {
    setFailure(undefined);
    workbench.download().catch((error: Error) => setFailure(error.message));
  }

  return (
    <>
      <button type="button" class="lab-button small" onClick={download}>
        Download as a project
      </button>
      {failure && <p role="alert">The project could not be made. {failure}</p>}
    </>
  );
}
