import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { letterOf } from '../../../../shared/choice-letter.ts';
import type { Learner } from '../../../../shared/class-protocol/responses.ts';
import { noTranslate } from '../../../../ui/no-translate.ts';
import { useLoaded } from '../../../../ui/use-loaded.tsx';
import type { PanelProps } from '../led-class.ts';

interface LearnerAnswersProps extends PanelProps {
  readonly learner: Learner;
}

/** Starts open where it lies beside the code. The answers are fetched each time that it opens. */
export function LearnerAnswers(props: LearnerAnswersProps): JSX.Element {
  const [isOpen, setOpen] = useState(() => matchMedia('(width >= 62rem)').matches);
  return (
    <details
      class="class-answers"
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>Answers to predictions</summary>
      {isOpen && <AnswerList {...props} />}
    </details>
  );
}

function AnswerList({ led, dashboard, learner }: LearnerAnswersProps): JSX.Element {
  const { value: chosen, placeholder } = useLoaded(
    () => led.live.client.answersOf(learner.id),
    'Fetching the answers…',
  );
  if (!chosen) return placeholder;

  const answers = led.lessons
    .flatMap(({ predictions }) => predictions)
    .flatMap(({ id }) => {
      const [question, choice] = [dashboard.answers[id], chosen[id]];
      return question && choice !== undefined ? [{ ...question, choice }] : [];
    });
  if (answers.length === 0) return <p class="lab-muted">None yet. Votes are not listed here.</p>;
  return (
    <ul class="class-list">
      {answers.map(({ title, choices, choice, correct }) => (
        <li>
          <span class={`lab-badge ${choice === correct ? 'pass' : 'fail'}`}>
            {choice === correct ? 'Right' : 'Wrong'}
          </span>{' '}
          {title}{' '}
          <span class="class-small">
            Chose {letterOf(choice)}
            {choice !== correct && `. The answer is ${letterOf(correct)}`}.
          </span>
          {choice !== correct && <samp {...noTranslate}>{choices[choice]}</samp>}
        </li>
      ))}
    </ul>
  );
}
