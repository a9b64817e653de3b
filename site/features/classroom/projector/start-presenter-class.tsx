// The composition root of a live class in the presenter view.
import { signal } from '@preact/signals';
import { render } from 'preact';
import { pageStorage } from '../../progress/page-progress.ts';
import { InstructorKeyStore } from '../storage/instructor-keys.ts';
import { followRoom } from './follow-room.ts';
import { PresenterStrip, type ShownWorkbench } from './PresenterStrip.tsx';
import { Stage } from './Stage.tsx';

/** Follows the class that the address names, or else the newest one that this browser leads. */
export function startPresenterClass(): void {
  const id = new URLSearchParams(location.search).get('class');
  const classes = new InstructorKeyStore(pageStorage('led-classes')).all();
  const saved = classes.find((it) => id === null || it.id === id);
  if (!saved) return;
  const live = followRoom(saved);

  for (const link of document.querySelectorAll<HTMLAnchorElement>('.present-step a[rel]')) {
    if (link.rel !== 'next' && link.rel !== 'prev') continue;
    const query = new URLSearchParams(link.search);
    query.set('class', saved.id);
    link.search = String(query);
  }

  const shown = signal(shownWorkbench());
  new MutationObserver(() => {
    shown.value = shownWorkbench();
    live.subject.value = undefined;
  }).observe(document.querySelector('.present')!, {
    subtree: true,
    attributeFilter: ['data-current'],
  });

  render(<Stage live={live} />, document.querySelector('[data-class-stage]')!);
  render(
    <PresenterStrip live={live} shown={shown} />,
    document.querySelector('[data-class-strip]')!,
  );
}

function shownWorkbench(): ShownWorkbench | undefined {
  const element = document.querySelector<HTMLElement>(
    '.present-step[data-current] [data-workbench]',
  );
  return element ? { id: element.dataset.workbench!, kind: element.dataset.kind! } : undefined;
}
