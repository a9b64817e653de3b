import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Files } from '../../../sandbox-runtime/protocol/job.ts';
import { useHydrated } from '../../ui/use-hydrated.ts';
import { pageProgress } from '../progress/page-progress.ts';
import { SavedWork } from '../progress/saved-work.ts';
import { createWorkbench, type WorkbenchModel } from '../workbench/page-workbench.ts';
import type { WorkbenchSpec } from '../workbench/session/spec.ts';
import { WorkbenchView } from '../workbench/WorkbenchView.tsx';
import { FileActions } from './FileActions.tsx';
import './playground.css';
import type { SharedCode } from './share-link.ts';
import { ShareLink } from './ShareLink.tsx';
import { templates } from './templates.ts';
import { useSharedCode } from './use-shared-code.ts';

const ownSpec: WorkbenchSpec = {
  id: 'playground',
  kind: 'playground',
  title: 'Your code',
  revision: '1',
  starter: templates[0].files,
  view: 'graph',
};

/** Shared code has a draft of its own, so that it can be edited without touching the learner's. */
function workbenchFor(
  shared: SharedCode | undefined,
  lessonSlugs: readonly string[],
): WorkbenchModel {
  if (!shared) return createWorkbench({ ...ownSpec, lessonSlugs });
  return createWorkbench(
    { ...ownSpec, lessonSlugs, title: 'Shared code', starter: shared.files },
    { savedAs: `playground/${shared.fingerprint}`, isolated: true },
  );
}

export default function Playground(props: { readonly lessonSlugs: string[] }): JSX.Element {
  const { shared, error, close } = useSharedCode();
  const workbench = useMemo(() => workbenchFor(shared, props.lessonSlugs), [shared?.fingerprint]);

  function adopt(): void {
    new SavedWork(pageProgress(), ownSpec).replace(workbench.session.files.value, 'restore');
    close();
  }

  const notice = shared ? (
    <div class="lab-notice lab-stack">
      <p>This code came in a link. It runs only when you press Run. Your own draft is untouched.</p>
      <p class="lab-row">
        <button type="button" class="lab-button small" onClick={close}>
          Back to my draft
        </button>
        <button type="button" class="lab-button small" onClick={adopt}>
          Make this my draft
        </button>
      </p>
    </div>
  ) : (
    error && (
      <p class="lab-notice fail" role="alert">
        {error} Your own draft is shown instead.
      </p>
    )
  );
  return <PlaygroundWorkbench key={shared?.fingerprint} workbench={workbench} notice={notice} />;
}

function PlaygroundWorkbench(props: {
  workbench: WorkbenchModel;
  notice: ComponentChildren;
}): JSX.Element {
  const { workbench, notice } = props;
  const { session } = workbench;
  const [linkedFiles, setLinkedFiles] = useState<Files>();
  // After an edit the link would be to other code than the learner sees.
  const sharing = linkedFiles === session.files.value;

  function loadTemplate({ currentTarget: select }: JSX.TargetedEvent<HTMLSelectElement>): void {
    const template = templates.find(({ title }) => title === select.value);
    select.value = '';
    if (!template) return;
    const message = `Loaded “${template.title}”.`;
    session.apply({ files: template.files, origin: 'template', message });
  }

  // A click before the script has loaded would be lost.
  const hydrated = useHydrated();

  const headerActions = (
    <div class="lab-row needs-script playground-actions">
      <select class="lab-input" aria-label="Template" disabled={!hydrated} onChange={loadTemplate}>
        <option value="">Templates</option>
        {templates.map(({ title }) => (
          <option key={title} value={title}>
            {title}
          </option>
        ))}
      </select>
      <button
        type="button"
        class="lab-button"
        // Nobody else can open an address inside an LMS.
        hidden={import.meta.env.IS_SCORM_BUILD}
        aria-expanded={sharing}
        disabled={!hydrated}
        onClick={() => setLinkedFiles(sharing ? undefined : session.files.value)}
      >
        Share
      </button>
    </div>
  );
  const notes = (notice || sharing) && (
    <div class="lab-stack not-content playground-notes">
      {notice}
      {sharing && <ShareLink files={linkedFiles} />}
    </div>
  );
  return (
    <WorkbenchView
      workbench={workbench}
      notes={notes}
      headerActions={headerActions}
      fileActions={<FileActions session={session} disabled={!hydrated} />}
    />
  );
}
