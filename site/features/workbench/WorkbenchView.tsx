import { computed, useComputed, useSignal, type ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { RunMode } from '../../../sandbox-runtime/protocol/job.ts';
import { codePattern } from '../../ui/code-pattern.ts';
import { CodePatternContext } from '../../ui/TextWithCode.tsx';
import { useHydrated } from '../../ui/use-hydrated.ts';
import { CodeArea } from './editor/CodeArea.tsx';
import { Header } from './Header.tsx';
import { codeSize } from './layout/code-size.ts';
import { MaximiseButton, PaneSwitch } from './layout/PaneButtons.tsx';
import { bringIntoView } from './layout/scrolling.ts';
import { Splitter } from './layout/Splitter.tsx';
import { useFullWindow } from './layout/use-full-window.ts';
import { OptionsMenu } from './OptionsMenu.tsx';
import type { WorkbenchModel } from './page-workbench.ts';
import { Help, type Guidance } from './panels/Help.tsx';
import { History } from './panels/History.tsx';
import { Notices } from './panels/Notices.tsx';
import { Results } from './panels/Results.tsx';
import { shortcutKey } from './shortcut-key.ts';
import './styles/index.css';
import { Toolbar } from './Toolbar.tsx';

export interface WorkbenchViewProps {
  /** To show another workbench, give the view another `key`. */
  readonly workbench: WorkbenchModel;
  readonly guidance?: Guidance;
  readonly task?: ComponentChildren;
  /** While anything in it has `data-unanswered`, the code can be neither edited nor run. */
  readonly question?: ComponentChildren;
  /** Shown across the top, under the title. */
  readonly notes?: ComponentChildren;
  readonly headerActions?: ComponentChildren;
  readonly fileActions?: ComponentChildren;
}

export function WorkbenchView(props: WorkbenchViewProps): JSX.Element {
  const { workbench, guidance = { hints: [] }, task, question } = props;
  const { session, layout } = workbench;
  const { id, kind, title } = session.spec;
  const root = useRef<HTMLDivElement>(null);
  const hydrated = useHydrated();
  const [expanded, setExpanded] = useState(false);
  const panels = { hints: useSignal(0), solution: useSignal(false), history: useSignal(false) };
  const locked = useLock(root, workbench.readOnly);
  const size = useMemo(() => codeSize(session.spec), [session]);
  useFullWindow(root, expanded);
  const getCodePattern = useMemo(() => {
    const pattern = computed(() => codePattern(Object.values(session.files.value)));
    return () => pattern.peek();
  }, [session]);

  useLayoutEffect(() => {
    workbench.start();
    return () => session.dispose();
  }, [workbench]);

  // A subscription comes before the render, so the editor is on screen when it takes the focus.
  useLayoutEffect(() => session.destination.subscribe((to) => to && layout.show('code')), []);

  // Lifting a hold must not turn its note into the solution: only a new press opens that.
  useLayoutEffect(
    () => workbench.solutionHold.subscribe(() => (panels.solution.value = false)),
    [],
  );

  function startRun(mode: RunMode, keepCode = false): void {
    layout.showRun(mode, keepCode);
    const body = root.current?.querySelector('.wb-body');
    // Side by side, the body has no box of its own, and the whole workbench fits the window.
    if (!keepCode || !body?.clientHeight) bringIntoView(body?.clientHeight ? body : root.current);
    void session.run(mode);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    if ((event.target as Element).closest('.monaco-editor')) return;
    if (root.current?.querySelector('.wb-menu:popover-open')) return;
    if (layout.maximised.value) layout.maximised.value = false;
    else setExpanded(false);
  }

  function onShortcut(event: KeyboardEvent): void {
    const key = shortcutKey(event);
    if (key === 's' && !event.shiftKey) {
      event.preventDefault();
      session.save();
    }
    if (key !== 'enter') return;
    if ((event.target as Element).closest('a') || root.current?.querySelector(unanswered)) return;
    event.preventDefault();
    event.stopPropagation();
    const inCode = (event.target as Element).closest('.wb-main') !== null;
    startRun(event.shiftKey && session.spec.checks ? 'check' : 'run', inCode);
  }

  function onPointerDown(): void {
    session.message.value = undefined;
    workbench.prepare();
  }

  const run = session.runner.latest.value;
  // Reading the files here would draw the picture again at every key.
  const stale = useComputed(() => {
    const latest = session.runner.latest.value;
    return latest?.state.end && session.isStale(latest);
  }).value;
  const view = (
    <div class="wb-place lab-wide">
      <div
        ref={root}
        class="wb"
        role="group"
        aria-label={title}
        data-workbench={id}
        data-kind={kind}
        data-engine={hydrated ? workbench.engineHandle.name.value : 'worker'}
        data-status={run && !stale ? run.state.status : 'idle'}
        data-stale={stale || undefined}
        data-pane={layout.current.value}
        data-maximised={layout.maximised.value || undefined}
        style={size}
        onKeyDownCapture={onShortcut}
        onKeyDown={onKeyDown}
        onPointerDown={onPointerDown}
        onFocusIn={workbench.prepare}
      >
        <div class="wb-frame">
          <Header
            session={session}
            actions={
              <>
                {props.headerActions}
                <OptionsMenu workbench={workbench} hydrated={hydrated} />
              </>
            }
            expanded={expanded}
            onToggle={() => setExpanded(!expanded)}
          />
          {props.notes}
          <div class="wb-panes">
            {task && (
              <>
                <div class="wb-task">
                  <div class="wb-prose wb-scroll" role="group" aria-label="Task" tabIndex={0}>
                    {task}
                  </div>
                  <MaximiseButton layout={layout} pane="task" />
                </div>
                <Splitter name="task" orientation="horizontal" />
              </>
            )}
            <div class="wb-body">
              <PaneSwitch layout={layout} />
              <CodeArea
                session={session}
                editors={workbench.editors}
                hydrated={hydrated}
                locked={locked}
                fileActions={props.fileActions}
                layout={layout}
              />
              <Notices session={session} showsStorageNotice={workbench.showsStorageNotice.value} />
              <Toolbar
                workbench={workbench}
                hydrated={hydrated}
                hintCount={guidance.hints.length}
                panels={panels}
                onRun={startRun}
              />
              <Splitter name="code" orientation="vertical" />
              <Results
                session={session}
                layout={layout}
                question={question}
                help={
                  <>
                    <Help
                      workbench={workbench}
                      guidance={guidance}
                      hintsShown={panels.hints.value}
                      solutionOpen={panels.solution.value}
                    />
                    {panels.history.value && <History session={session} />}
                  </>
                }
              />
            </div>
          </div>
        </div>
      </div>
    </div>
  );
  return <CodePatternContext.Provider value={getCodePattern}>{view}</CodePatternContext.Provider>;
}

const unanswered = '[data-unanswered]';

/** The question is static HTML that another script updates, so its attribute is observed. */
function useLock(root: RefObject<HTMLElement>, readOnly: boolean): ReadonlySignal<boolean> {
  const locked = useSignal(readOnly);
  useLayoutEffect(() => {
    const question = root.current?.querySelector('.wb-question');
    if (!question || readOnly) return undefined;
    const update = (): void => void (locked.value = question.querySelector(unanswered) !== null);
    const observer = new MutationObserver(update);
    observer.observe(question, { subtree: true, attributeFilter: ['data-unanswered'] });
    update();
    return () => observer.disconnect();
  }, [root, readOnly]);
  return locked;
}
