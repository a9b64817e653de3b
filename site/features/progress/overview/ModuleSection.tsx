import type { JSX } from 'preact';
import { lessonUrl } from '../../../shared/urls.ts';
import { counted } from '../../../shared/counted.ts';
import type { CatalogExercise, CatalogLesson } from '../../../shared/catalog.ts';
import type { Entry } from '../../../shared/progress/entries.ts';
import {
  countPredictions,
  describePredictions,
} from '../../../shared/progress/prediction-count.ts';
import { summariseExercise } from '../../../shared/progress/summary.ts';
import type { ExerciseState, LessonProgress } from '../../../shared/progress/summary.ts';

interface Props {
  readonly title: string;
  readonly lessons: readonly (CatalogLesson & LessonProgress)[];
  readonly entries: readonly Entry[];
}

const badges: Record<ExerciseState, { readonly text: string; readonly class: string }> = {
  'not-started': { text: 'Not started', class: 'overview-note' },
  working: { text: 'In progress', class: 'lab-badge' },
  stuck: { text: 'Not passing yet', class: 'lab-badge warn' },
  passed: { text: '✓ Passed', class: 'lab-badge pass' },
};

export function ModuleSection({ title, lessons, entries }: Props): JSX.Element {
  const done = lessons.filter(({ state }) => state === 'done').length;
  return (
    <section class="overview-module">
      <header>
        <h2>{title}</h2>
        <span class="overview-note">
          {done} of {counted(lessons.length, 'lesson')} done
        </span>
      </header>
      <ol>
        {lessons.map((lesson) => (
          <li key={lesson.slug} class="overview-lesson">
            <div>
              <a href={lessonUrl(lesson.slug)}>{lesson.title}</a>{' '}
              <span class="overview-note">
                {lesson.minutes} min{lesson.state === 'done' && ' · ✓ Done'}
              </span>
            </div>
            {lesson.exercises.length > 0 && (
              <ul>
                {lesson.exercises.map((exercise) => (
                  <ExerciseRow key={exercise.id} exercise={exercise} entries={entries} />
                ))}
              </ul>
            )}
            <Predictions lesson={lesson} entries={entries} />
          </li>
        ))}
      </ol>
    </section>
  );
}

function Predictions(props: {
  readonly lesson: CatalogLesson;
  readonly entries: readonly Entry[];
}): JSX.Element | null {
  const count = countPredictions(props.entries, props.lesson.predictions);
  return count.answered > 0 ? <p class="overview-note">{describePredictions(count)}</p> : null;
}

function ExerciseRow(props: {
  readonly exercise: CatalogExercise;
  readonly entries: readonly Entry[];
}): JSX.Element {
  const { exercise, entries } = props;
  const { state, pass, solutionViewed, passedOtherRevision, failedRerun } = summariseExercise(
    entries,
    exercise,
  );
  return (
    <li data-exercise={exercise.id} data-state={state}>
      <div>
        <a href={lessonUrl(exercise.id)}>{exercise.title}</a>
        {solutionViewed && <span class="overview-note">Solution viewed</span>}
        {state === 'passed' && !pass && (
          <span class="overview-note">The code that passed is not in this browser</span>
        )}
        {passedOtherRevision && (
          <span class="overview-note">
            Passed before it was updated{failedRerun && '; that code fails the new checks'}
          </span>
        )}
      </div>
      <span class={badges[state].class}>{badges[state].text}</span>
    </li>
  );
}
