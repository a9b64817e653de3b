import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { checksFile, type Files } from '../../../../sandbox-runtime/protocol/job.ts';
import { Lazy } from '../../../ui/Lazy.tsx';
import { choosePicture, recordingOf, type Picture } from '../../pictures/choose-picture.ts';
import type { CodeLink } from '../../pictures/picture-props.ts';
import { Icon } from '../Icon.tsx';
import type { PaneLayout } from '../layout/pane-layout.ts';
import { MaximiseButton } from '../layout/PaneButtons.tsx';
import { wasInterrupted } from '../session/describe-run.ts';
import type { WorkbenchSession } from '../session/session.ts';
import { entriesOf, type ShownRun } from './use-shown-run.ts';

const pictures = {
  graph: { label: 'Graph', load: () => import('../../pictures/DependencyGraph.tsx') },
  timeline: { label: 'Timeline', load: () => import('../../pictures/Timeline.tsx') },
  objects: { label: 'Objects', load: () => import('../../pictures/Objects.tsx') },
  imports: { label: 'Imports', load: () => import('../../pictures/Imports.tsx') },
} as const;

interface PicturePaneProps {
  readonly session: WorkbenchSession;
  readonly layout: PaneLayout;
  readonly run: ShownRun;
}

/** Draws what the latest run did, in a box whose size does not depend on the drawing. */
export function PicturePane({ session, layout, run }: PicturePaneProps): JSX.Element {
  const { view } = session.spec;
  const preferred = view === 'output' ? undefined : view;
  const [chosen, setChosen] = useState<Picture>();
  const isOpen = layout.pictureOpen.value;

  // The last picture stays until the next run has ended, so that the pane does not flash.
  // The new one is drawn in an effect, so that the verdict is painted without waiting for it.
  const [drawn, setDrawn] = useState<ShownRun>({ state: undefined, check: undefined });
  useEffect(() => {
    if (run.state?.end || !run.state) setDrawn(run);
  }, [run.state, run.check]);
  const { state, check } = drawn;
  const recording = useMemo(
    () => state && recordingOf(state, check, wasInterrupted(state, check)),
    [state, check],
  );
  const suggested = useMemo(() => recording && choosePicture(recording, preferred), [recording]);
  const picture = chosen ?? suggested ?? preferred;
  const needsContainer = picture === 'graph' || picture === 'timeline';
  const code = linkToCode(session, drawn);
  // The same element is not rendered again, as it would be at the start and the end of each run.
  const drawing = useMemo(
    () =>
      picture &&
      recording && (
        <Lazy
          key={`${picture} ${check}`}
          what={`The ${picture}`}
          load={pictures[picture].load}
          props={{ recording, code }}
        />
      ),
    [picture, drawn, code.caret],
  );

  function choose(name: Picture): void {
    setChosen(name);
    layout.pictureOpen.value = true;
  }

  return (
    <div class="wb-pictures not-content" data-open={isOpen || undefined} data-pagefind-ignore>
      <div class="wb-pane-head">
        <div class="wb-toggles" role="group" aria-label="Picture">
          {(Object.keys(pictures) as Picture[]).map((name) => (
            <button
              type="button"
              aria-pressed={isOpen && name === picture}
              onClick={() => choose(name)}
            >
              {pictures[name].label}
            </button>
          ))}
        </div>
        <p class="wb-clipped">
          {isOpen && check !== undefined && `During: ${state?.checks[check]?.name}`}
        </p>
        <MaximiseButton layout={layout} pane="picture" />
      </div>
      <div class="wb-picture" data-picture={picture ?? ''} aria-busy={run.state !== state}>
        {!isOpen ? null : !state || !recording || !drawing ? (
          <Placeholder text="Press Run to draw what the code does." />
        ) : needsContainer && state.trace.length > 0 && recording.events.length === 0 ? (
          <Placeholder text="This check built no container. Choose another beside Output, or press Run." />
        ) : (
          drawing
        )}
      </div>
    </div>
  );
}

function linkToCode(session: WorkbenchSession, { state, files, check }: ShownRun): CodeLink {
  const { pictureLink, spec } = session;
  const drawn: Files = { ...files, ...(spec.checks && { [checksFile]: spec.checks.text }) };
  const caret = pictureLink.caret.value;
  // After an edit, the picture's line numbers no longer fit that file.
  const fits = caret && drawn[caret.file] === session.visibleFiles.peek()[caret.file];
  return {
    caret: fits ? caret : undefined,
    spans: state?.outline?.spans ?? [],
    onOpenLocation: (location) => session.goTo(location),
    onHighlight: (location) => pictureLink.pointAt(location, drawn),
    onStep(event = -1) {
      pictureLink.logsSoFar.value = entriesOf(state?.trace ?? [], check)[event]?.logsBefore;
    },
  };
}

function Placeholder({ text }: { readonly text: string }): JSX.Element {
  return (
    <p class="wb-empty">
      <Icon name="graph" />
      {text}
    </p>
  );
}
