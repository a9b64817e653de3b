import { Fragment, type ComponentChildren, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PaneLayout } from '../layout/pane-layout.ts';
import { MaximiseButton } from '../layout/PaneButtons.tsx';
import { revealInPane } from '../layout/scrolling.ts';
import { Splitter } from '../layout/Splitter.tsx';
import type { WorkbenchSession } from '../session/session.ts';
import { CheckList } from './CheckList.tsx';
import { Output } from './Output.tsx';
import { PicturePane } from './PicturePane.tsx';
import { useShownRun } from './use-shown-run.ts';
import { Verdict } from './Verdict.tsx';

interface ResultsProps {
  readonly session: WorkbenchSession;
  readonly layout: PaneLayout;
  readonly question?: ComponentChildren;
  /** Shown under the checks. */
  readonly help: ComponentChildren;
}

/** All that is beside the code: the verdict, a pane of text that scrolls, and the picture. */
export function Results({ session, layout, question, help }: ResultsProps): JSX.Element {
  const pane = useRef<HTMLDivElement>(null);
  const showsProgress = useRef(false);
  const run = useShownRun(session);
  const { mode, status, end } = session.runner.shown.value?.state ?? {};

  useLayoutEffect(() => {
    if (!pane.current || !mode) return;
    const failure = status === 'failed' && '.wb-checks [open]';
    const reward = status === 'passed' && mode === 'check' && '.wb-explanation';
    const subject = end && pane.current.querySelector(failure || reward || '.wb-log .wb-problem');
    if (subject) revealInPane(subject);
    // A long run is shown before it ends, and the learner may have scrolled since.
    else if (!showsProgress.current) pane.current.scrollTop = 0;
    showsProgress.current = !end;
  }, [mode, end]);

  // What the learner last asked for comes first.
  const output = <Output key="output" session={session} run={run} />;
  const rest = (
    <Fragment key="rest">
      {/* Once it is answered, a phone shows one pane, and that should be this one. */}
      {question && (
        <div class="wb-question" onChange={() => layout.show('results')}>
          {question}
        </div>
      )}
      {session.spec.checks && <CheckList session={session} />}
      {help}
    </Fragment>
  );
  return (
    <div
      class="wb-side"
      data-picture-closed={!layout.pictureOpen.value || undefined}
      data-pagefind-ignore
    >
      <div class="wb-verdict-bar not-content">
        <Verdict session={session} />
        <MaximiseButton layout={layout} pane="results" />
      </div>
      <div ref={pane} class="wb-results wb-scroll" role="group" aria-label="Results" tabIndex={0}>
        {run.state?.mode === 'run' ? [output, rest] : [rest, output]}
      </div>
      <Splitter name="picture" orientation="horizontal" />
      <PicturePane session={session} layout={layout} run={run} />
    </div>
  );
}
