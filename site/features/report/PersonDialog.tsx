import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { countPredictions, describePredictions } from '../../shared/progress/prediction-count.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import type { CatalogLesson } from '../../shared/catalog.ts';
import type { AddedFile } from '../../shared/report/group-files.ts';
import type { RecheckDependencies } from '../../shared/report/recheck.ts';
import { needsReview, type ReportRow } from '../../shared/report/report.ts';
import { noTranslate } from '../../ui/no-translate.ts';
import { PersonCode } from './PersonCode.tsx';
import { PersonFiles } from './PersonFiles.tsx';

interface PersonDialogProps extends Pick<RecheckDependencies, 'loadPublished'> {
  readonly row: ReportRow;
  readonly lessons: readonly CatalogLesson[];
  readonly exerciseId?: string;
  onRemove(): void;
  onSetApart(file: AddedFile): void;
  onClose(): void;
}

export function PersonDialog(props: PersonDialogProps): JSX.Element {
  const { label, person, cells, passed, solutionsViewed } = props.row;
  const [chosenId, choose] = useState(props.exerciseId);
  const cellOf = new Map(cells.map((it) => [it.exercise.id, it]));
  const cell =
    cellOf.get(chosenId ?? '') ??
    cells.find(needsReview) ??
    cells.find(({ summary }) => summary.latestCode) ??
    cells[0];
  const predictions = countPredictions(
    person.answers,
    props.lessons.flatMap((it) => it.predictions),
  );

  return (
    <Dialog title={<bdi {...noTranslate}>{label}</bdi>} size="wide" onClose={props.onClose}>
      <div class="report-heading">
        <p class="class-small">
          Passed {passed} of {cells.length}. Solutions viewed: {solutionsViewed}.{' '}
          {predictions.answered > 0 && `${describePredictions(predictions)}.`}
        </p>
        <button type="button" class="lab-button small" onClick={props.onRemove}>
          Remove from the report
        </button>
      </div>
      <PersonFiles files={person.files} onSetApart={props.onSetApart} />
      {cell && (
        <>
          <label class="lab-field">
            Exercise
            <select
              class="lab-input"
              value={cell.exercise.id}
              onChange={(event) => choose(event.currentTarget.value)}
            >
              {props.lessons
                .filter(({ exercises }) => exercises.length > 0)
                .map((lesson) => (
                  <optgroup label={lesson.title}>
                    {lesson.exercises.map(({ id, title }) => (
                      <option value={id}>
                        {title}: {cellOf.get(id)?.description}
                      </option>
                    ))}
                  </optgroup>
                ))}
            </select>
          </label>
          <PersonCode key={cell.exercise.id} cell={cell} loadPublished={props.loadPublished} />
        </>
      )}
    </Dialog>
  );
}
