import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CatalogLesson } from '../../../../shared/catalog.ts';
import { describeProgress, failuresOf } from '../../../../shared/class-protocol/dashboard.ts';
import type { LearnerProgress } from '../../../../shared/class-protocol/responses.ts';
import { Mark } from '../../../../ui/Mark.tsx';
import type { LedClass } from '../led-class.ts';
import { Name } from '../Name.tsx';
import { describePlace } from '../whereabouts.ts';
import { countWith } from './arrange-learners.ts';
import type { Column } from './columns.ts';

/** A learner's id, and the place of a button in their row. The name is 0. */
export interface Cell {
  readonly id: string;
  readonly column: number;
}

interface GridRowProps {
  readonly led: LedClass;
  readonly learner: LearnerProgress;
  /** The learner's entry in `Presence`. */
  readonly place: string | null | undefined;
  readonly rowIndex: number;
  readonly columns: readonly Column[];
  /** The column that Tab lands on, or -1 if it is in another row. */
  readonly tabStop: number;
  readonly onTabStop: (cell: Cell) => void;
}

/** Memoised, because most updates change one row. */
export function GridRow(props: GridRowProps): JSX.Element {
  const { led, learner, place, rowIndex, columns, tabStop, onTabStop } = props;
  return useMemo(() => {
    const button = (column: number, exercise?: string) =>
      ({
        type: 'button',
        tabIndex: column === tabStop ? 0 : -1,
        onFocus: () => onTabStop({ id: learner.id, column }),
        onClick: () => led.openLearner(learner.id, exercise),
      }) as const;
    const where = describePlace(place, led.course.lessons);

    return (
      <tr aria-rowindex={rowIndex} data-online={place !== undefined || undefined}>
        <th scope="row">
          <button {...button(0)} title={learner.name}>
            <Name of={learner} /> {learner.help && <span class="lab-badge warn">help</span>}{' '}
            <span class="class-small">
              {countWith('passed', learner, led.exercises)}/{led.exercises.length}
              <span class="sr-only"> passed, {place === undefined ? 'offline' : 'online'}</span>
            </span>
          </button>
        </th>
        <td class="class-place" title={where}>
          {where}
        </td>
        {columns.map(({ lesson, exercise }, index) => {
          if (!exercise) {
            const { label, next } = summarise(learner, lesson);
            return (
              <td key={lesson.slug} data-summary>
                <button {...button(index + 1, next)} aria-label={label} title={label}>
                  {lesson.exercises.map(({ id }) => (
                    <i data-state={learner.exercises[id]?.status} />
                  ))}
                </button>
              </td>
            );
          }
          const progress = learner.exercises[exercise.id];
          const label = `${exercise.title}: ${describeProgress(progress)}`;
          const failures = progress && progress.status !== 'passed' ? failuresOf(progress) : [];
          return (
            <td key={exercise.id} data-exercise>
              <button
                {...button(index + 1, exercise.id)}
                aria-label={label}
                title={[label, ...failures].join('\n✗ ')}
              >
                <Mark status={progress?.status} solutionViewed={progress?.solutionViewed} />
              </button>
            </td>
          );
        })}
      </tr>
    );
  }, [learner, place, rowIndex, columns, tabStop]);
}

/** A lesson in a few words, and the exercise in it that most needs a look. */
function summarise(
  learner: LearnerProgress,
  { title, exercises }: CatalogLesson,
): { label: string; next: string | undefined } {
  const firstWith = (status: string) =>
    exercises.find(({ id }) => learner.exercises[id]?.status === status);
  const stuck = firstWith('stuck');
  const passed = `${countWith('passed', learner, exercises)} of ${exercises.length} passed`;
  return {
    label: `${title}: ${passed}${stuck ? ', stuck' : ''}`,
    next: (stuck ?? firstWith('working') ?? exercises[0])?.id,
  };
}
