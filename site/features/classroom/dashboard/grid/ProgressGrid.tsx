import { Fragment, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { CatalogLesson } from '../../../../shared/catalog.ts';
import type { LearnerProgress } from '../../../../shared/class-protocol/responses.ts';
import type { PanelProps } from '../led-class.ts';
import { useKeptFocus } from '../use-kept-focus.ts';
import { columnsOf } from './columns.ts';
import { GridFoot, GridHead } from './GridEdges.tsx';
import { GridRow, type Cell } from './GridRow.tsx';
import { rowRem, useRowWindow } from './use-row-window.ts';

interface ProgressGridProps extends PanelProps {
  readonly rows: readonly LearnerProgress[];
  readonly onLesson: (lesson: CatalogLesson) => void;
}

const pageRows = 10;
const headRows = 2;

/** Learners by exercises. The whole grid is one tab stop. */
export function ProgressGrid(props: ProgressGridProps): JSX.Element {
  const { led, dashboard, lesson, rows, onLesson } = props;
  const columns = useMemo(() => columnsOf(led.lessons, lesson), [lesson]);
  const [tabStop, setTabStop] = useState<Cell>({ id: '', column: 0 });
  const tabStopRow = Math.max(
    rows.findIndex(({ id }) => id === tabStop.id),
    0,
  );
  const { indexes, onScroll } = useRowWindow(rows.length, tabStopRow);
  const frame = useRef<HTMLDivElement>(null);
  useKeptFocus();

  // A key may lead to a row that is not drawn yet, so the focus follows once it is.
  const [keyTarget, setKeyTarget] = useState<Cell>();
  useLayoutEffect(() => {
    const button = keyTarget && frame.current?.querySelector<HTMLElement>('[tabindex="0"]');
    button?.focus({ preventScroll: true });
    button?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [keyTarget]);

  // Scrolls to the lesson's last column, but never so far that the names cover its first.
  useLayoutEffect(() => {
    const names = frame.current?.querySelector('th');
    const heading = frame.current?.querySelector<HTMLElement>('th[data-open]');
    if (!frame.current || !names || !heading) return;
    const room = Math.max(frame.current.clientWidth - heading.offsetWidth, names.offsetWidth);
    frame.current.scrollLeft = heading.offsetLeft - room;
  }, [lesson]);

  function moveFocus(event: KeyboardEvent): void {
    const from = event.target as HTMLButtonElement;
    const buttons = [...(from.closest('tbody tr')?.querySelectorAll('button') ?? [])];
    // A narrow screen hides the other lessons.
    const visible = buttons.filter((button) => button.offsetParent);
    const move = moveFor(event, tabStopRow, visible.indexOf(from));
    const learner = move && within(rows, move[0]);
    const button = move && within(visible, move[1]);
    if (!learner || !button || event.altKey) return;
    event.preventDefault();
    const cell = { id: learner.id, column: buttons.indexOf(button) };
    setTabStop(cell);
    setKeyTarget(cell);
  }

  const edges = { led, lesson, columns, rows };
  return (
    <div ref={frame} class="class-grid" style={{ '--row': `${rowRem}rem` }} onScroll={onScroll}>
      <table
        role="grid"
        aria-label="Learners by exercises"
        aria-readonly
        aria-rowcount={headRows + rows.length + 1}
        onKeyDown={moveFocus}
      >
        <GridHead {...edges} onLesson={onLesson} />
        <tbody>
          {indexes.map((index, position) => {
            const learner = rows[index]!;
            return (
              <Fragment key={learner.id}>
                <Gap rows={index - (indexes[position - 1] ?? -1) - 1} />
                <GridRow
                  led={led}
                  learner={learner}
                  place={dashboard.online[learner.id]}
                  rowIndex={headRows + index + 1}
                  columns={columns}
                  tabStop={index === tabStopRow ? Math.min(tabStop.column, columns.length) : -1}
                  onTabStop={setTabStop}
                />
              </Fragment>
            );
          })}
          <Gap rows={rows.length - 1 - (indexes.at(-1) ?? 0)} />
        </tbody>
        <GridFoot {...edges} rowIndex={headRows + rows.length + 1} />
      </table>
    </div>
  );
}

/** Takes the room of rows that are not drawn. */
function Gap({ rows }: { readonly rows: number }): JSX.Element | null {
  return rows > 0 ? <tr aria-hidden="true" style={{ height: `${rows * rowRem}rem` }} /> : null;
}

function moveFor(event: KeyboardEvent, down: number, across: number): [number, number] | undefined {
  const moves: Record<string, [number, number]> = {
    ArrowUp: [down - 1, across],
    ArrowDown: [down + 1, across],
    ArrowLeft: [down, across - 1],
    ArrowRight: [down, across + 1],
    PageUp: [down - pageRows, across],
    PageDown: [down + pageRows, across],
    Home: [event.ctrlKey ? 0 : down, 0],
    End: [event.ctrlKey ? Infinity : down, Infinity],
  };
  return moves[event.key];
}

function within<Item>(items: readonly Item[], index: number): Item | undefined {
  return items[Math.max(0, Math.min(index, items.length - 1))];
}
