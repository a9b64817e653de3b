import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PanelProps } from '../led-class.ts';
import { NameButton } from '../Name.tsx';
import { namesakes } from '../names.ts';

/** Someone who changes device without their private link joins a second time. */
export function Namesakes({ led, dashboard: { learners } }: PanelProps): JSX.Element | null {
  const pairs = useMemo(() => namesakes(learners), [learners]);
  if (pairs.length === 0) return null;
  return (
    <section class="lab-card" aria-label="Joined twice?">
      <h2>Joined twice?</h2>
      <p class="class-small">Open a name to merge the two, or to rename one.</p>
      <ul class="class-list">
        {pairs.map(([first, later]) => (
          <li key={later.id}>
            <NameButton led={led} learner={first} /> and <NameButton led={led} learner={later} />
          </li>
        ))}
      </ul>
    </section>
  );
}
