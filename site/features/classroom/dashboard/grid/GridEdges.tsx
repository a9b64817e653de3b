import type { JSX } from 'preact';
import type { CatalogLesson } from '../../../../shared/catalog.ts';
import type { LearnerProgress } from '../../../../shared/class-protocol/responses.ts';
import type { PanelProps } from '../led-class.ts';
import { countWith } from './arrange-learners.ts';
import type { Column } from './columns.ts';

interface EdgeProps extends Pick<PanelProps, 'led' | 'lesson'> {
  readonly columns: readonly Column[];
  readonly rows: readonly LearnerProgress[];
}

/** The numbers are for the mouse: the keyboard has the list of lessons above the grid. */
export function GridHead(
  props: EdgeProps & { readonly onLesson: (lesson: CatalogLesson) => void },
): JSX.Element {
  const { led, lesson: onView, onLesson } = props;
  return (
    <thead>
      <tr aria-rowindex={1}>
        <th scope="col" rowSpan={2}>
          Learner
        </th>
        <th scope="col" rowSpan={2} class="class-place">
          Where
        </th>
        {led.lessons.map((lesson, index) => {
          const label = `${index + 1}. ${lesson.title}`;
          return lesson === onView && lesson.exercises.length > 0 ? (
            <th key={lesson.slug} scope="colgroup" colSpan={lesson.exercises.length} data-open>
              {label}
            </th>
          ) : (
            <th key={lesson.slug} scope="col" rowSpan={2} data-summary>
              <button
                type="button"
                tabIndex={-1}
                aria-label={label}
                aria-current={lesson === onView}
                title={label}
                onClick={() => onLesson(lesson)}
              >
                {index + 1}
              </button>
            </th>
          );
        })}
      </tr>
      <tr aria-rowindex={2}>
        {onView?.exercises.map(({ id, title }) => (
          <th key={id} scope="col" title={title} data-exercise>
            <span>{title}</span>
          </th>
        ))}
      </tr>
    </thead>
  );
}

export function GridFoot(props: EdgeProps & { readonly rowIndex: number }): JSX.Element {
  const { columns, rows, rowIndex } = props;
  return (
    <tfoot>
      <tr aria-rowindex={rowIndex}>
        <th scope="row">Passed, of {rows.length}</th>
        <td class="class-place" />
        {columns.map(({ lesson, exercise }) => {
          const wanted = exercise ? [exercise] : lesson.exercises;
          const passed = rows.filter((row) => countWith('passed', row, wanted) === wanted.length);
          return (
            <td data-summary={!exercise || undefined} data-exercise={!!exercise || undefined}>
              {wanted.length > 0 && passed.length}
            </td>
          );
        })}
      </tr>
    </tfoot>
  );
}
