import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Files } from '../../../../../sandbox-runtime/protocol/job.ts';
import type { PublishedWorkbench } from '../../../../shared/catalog.ts';
import { Lazy } from '../../../../ui/Lazy.tsx';
import { FileDiff } from '../../../workbench/panels/FileDiff.tsx';
import { pathsInTabOrder } from '../../../workbench/session/files.ts';
import { specOf } from '../../../workbench/spec-of.ts';
import '../../../workbench/styles/index.css';
import './code-views.css';

interface CodeViewsProps {
  readonly published: PublishedWorkbench;
  readonly files: Files;
  /** More buttons. */
  readonly children: ComponentChildren;
}

/** A learner's changes to the starter or, on request, their whole files in a workbench. */
export function CodeViews({ published, files, children }: CodeViewsProps): JSX.Element {
  const { starter } = published;
  const [isWhole, setWhole] = useState(false);
  const changed = pathsInTabOrder({ ...starter, ...files }).filter(
    (path) => files[path] !== starter[path],
  );
  // A learner chooses the paths, and one may be named like a member of every object.
  const textIn = (all: Files, path: string): string => (Object.hasOwn(all, path) ? all[path]! : '');
  const diffs = useMemo(
    () =>
      changed.map((path) => (
        <FileDiff
          path={path}
          before={textIn(starter, path)}
          after={textIn(files, path)}
          labels={['Starter', 'Their code']}
        />
      )),
    [files],
  );
  const view = (label: string, whole: boolean) => (
    <button
      type="button"
      class="lab-button small"
      aria-pressed={isWhole === whole}
      onClick={() => setWhole(whole)}
    >
      {label}
    </button>
  );

  return (
    <>
      <div class="lab-row class-views">
        <div role="group" aria-label="View of the code">
          {view('Changes', false)}
          {view('Whole files', true)}
        </div>
        {children}
      </div>
      {isWhole ? (
        <>
          <Lazy
            what="The code viewer"
            load={() => import('../../../workbench/WorkbenchIsland.tsx')}
            props={{
              spec: { ...specOf(published), open: changed.find((it) => Object.hasOwn(files, it)) },
              files,
              access: 'read-only' as const,
              isolated: true,
            }}
          />
          <p class="class-small">
            Read-only. Run and Check work here, in a sandbox with no network, and change nothing for
            the learner.
          </p>
        </>
      ) : (
        <div class="wb-solution">
          {diffs.length > 0 ? diffs : <p class="lab-muted">The code is the same as the starter.</p>}
        </div>
      )}
    </>
  );
}
