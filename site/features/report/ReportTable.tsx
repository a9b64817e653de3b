import type { JSX } from 'preact';
import type { CatalogLesson } from '../../shared/catalog.ts';
import type { Report } from '../../shared/report/report.ts';
import { columnName } from '../../shared/report/columns.ts';
import type { Person } from '../../shared/report/person.ts';
import { noTranslate } from '../../ui/no-translate.ts';
import { StatusMark } from './StatusMark.tsx';

export type OpenPerson = (person: Person, exerciseId?: string) => void;

interface ReportTableProps {
  readonly report: Report;
  readonly lessons: readonly CatalogLesson[];
  readonly onOpen: OpenPerson;
}

/** Tab stops at names only: a person's dialog leads to every exercise. */
export function ReportTable({ report, lessons, onOpen }: ReportTableProps): JSX.Element {
  const { rows, exercises } = report;
  const firsts = new Set(lessons.map((lesson) => lesson.exercises[0]?.id));
  return (
    <div class="class-grid" data-narrow>
      <table aria-label="People by exercises">
        <thead>
          <tr>
            <th scope="col">Name, and exercises passed</th>
            {exercises.map((it) => (
              <th
                key={it.id}
                scope="col"
                aria-label={columnName(it)}
                title={columnName(it)}
                data-first={firsts.has(it.id) || undefined}
              >
                <div class="report-column">
                  <span class="report-lesson">{it.lessonTitle}</span>
                  <span>{it.title}</span>
                </div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ person, label, cells, passed }) => (
            <tr key={person.key}>
              <th scope="row">
                <button type="button" title={label} onClick={() => onOpen(person)}>
                  <span class="report-name">
                    <bdi {...noTranslate}>{label}</bdi>{' '}
                    {person.files.length > 1 && <small>{person.files.length} files</small>}
                  </span>{' '}
                  <span class="class-small">
                    {passed}/{cells.length}
                  </span>
                </button>
              </th>
              {cells.map(({ exercise, status, summary, description }) => (
                <td key={exercise.id} data-first={firsts.has(exercise.id) || undefined}>
                  <button
                    type="button"
                    tabIndex={-1}
                    aria-label={`${columnName(exercise)}: ${description}`}
                    title={`${columnName(exercise)}: ${description}`}
                    onClick={() => onOpen(person, exercise.id)}
                  >
                    <StatusMark status={status} solutionViewed={summary.solutionViewed} />
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Passed, of {rows.length}</th>
            {exercises.map(({ id }, column) => (
              <td key={id}>{rows.filter(({ cells }) => cells[column]?.passed).length}</td>
            ))}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
