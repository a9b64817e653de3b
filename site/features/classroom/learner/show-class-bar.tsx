import { computed } from '@preact/signals';
import { render } from 'preact';
import barStyles from './class-bar.css?inline';
import type { ClassSync } from './class-sync.ts';
import { ClassBar } from './ClassBar.tsx';
import { coverPrediction } from './cover-prediction.ts';
import { pageLesson } from './page-class-sync.ts';
import voteStyles from './vote.css?inline';

export function showClassBar(classSync: ClassSync): void {
  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'class-bar-host';
  render(
    <>
      {/* Inline, because the build would link a style sheet from everybody's pages. */}
      <style>{barStyles + voteStyles}</style>
      <ClassBar classSync={classSync} currentLesson={pageLesson()} />
    </>,
    host,
  );
  stayAboveFullWindow(host);

  let uncover: (() => void) | undefined;
  computed(() => {
    const { status, vote } = classSync.memberships.current.value ?? {};
    // Not while disconnected, or stopping the server would cover the prediction for ever.
    const isLive = status === 'member' && classSync.connection.value !== 'disconnected';
    return isLive && vote?.correct === null ? vote.prediction : undefined;
  }).subscribe((prediction) => {
    uncover?.();
    uncover = prediction === undefined ? undefined : coverPrediction(prediction);
  });
}

/** A workbench that fills the window is a popover, and makes the rest of the page inert. */
function stayAboveFullWindow(host: HTMLElement): void {
  function update(): void {
    const isCovered = document.querySelector('[data-workbench][popover]') !== null;
    if (isCovered === host.hasAttribute('popover')) return;
    host.popover = isCovered ? 'manual' : null;
    host.inert = false;
    if (isCovered) host.showPopover();
  }
  new MutationObserver(update).observe(document.body, {
    subtree: true,
    attributeFilter: ['popover'],
  });
  update();
}
