import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CatalogLesson } from '../../../../shared/catalog.ts';
import { stuckAfter } from '../../../../shared/progress/summary.ts';
import { Mark } from '../../../../ui/Mark.tsx';
import type { PanelProps } from '../led-class.ts';
import { arrangeLearners, orders, type Order } from './arrange-learners.ts';
import { ProgressGrid } from './ProgressGrid.tsx';

interface LearnersProps extends PanelProps {
  readonly onLesson: (lesson: CatalogLesson) => void;
}

export function Learners(props: LearnersProps): JSX.Element {
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<Order>('name');
  const rows = arrangeLearners(props.dashboard, props.lesson?.exercises ?? [], order, search);

  return (
    <section class="lab-card class-learners" aria-label="Learners">
      <div class="lab-row class-filters">
        <input
          class="lab-input"
          type="search"
          aria-label="Find a name"
          placeholder="Find a name"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <select
          class="lab-input"
          aria-label="Order"
          onChange={(event) => setOrder(event.currentTarget.value as Order)}
        >
          {Object.entries(orders).map(([value, label]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
        <ul class="class-legend" aria-label="Key">
          <li>
            <Mark status="working" /> Working
          </li>
          <li>
            <Mark status="stuck" /> Stuck ({stuckAfter} failed tries in a row)
          </li>
          <li>
            <Mark status="passed" /> Passed
          </li>
          <li>
            <Mark solutionViewed /> Solution viewed
          </li>
        </ul>
      </div>
      {rows.length > 0 ? (
        <ProgressGrid {...props} rows={rows} />
      ) : (
        <p role="status">No name matches.</p>
      )}
    </section>
  );
}
