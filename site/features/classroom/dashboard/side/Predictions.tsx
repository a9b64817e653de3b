import type { JSX } from 'preact';
import type { CatalogLesson } from '../../../../shared/catalog.ts';
import { currentVote } from '../../../../shared/class-protocol/dashboard.ts';
import type { Dashboard } from '../../../../shared/class-protocol/responses.ts';
import type { Vote } from '../../../../shared/class-protocol/votes.ts';
import { counted } from '../../../../shared/counted.ts';
import { percentFor, totalOf, VoteBars } from '../../votes/VoteBars.tsx';
import { ActionButton } from '../ActionButton.tsx';

interface PredictionsProps {
  readonly dashboard: Dashboard;
  readonly lesson: CatalogLesson;
  readonly onOpen: (prediction: string) => Promise<unknown>;
}

/** A lesson's predictions, each with the answers so far and a way to put it to a vote. */
export function Predictions({ dashboard, lesson, onOpen }: PredictionsProps): JSX.Element {
  return (
    <ul class="class-list class-predictions">
      {lesson.predictions.map(({ id, title }) => {
        const own = dashboard.answers[id];
        const ended = dashboard.votes.filter((it) => it.prediction === id && it.phase === 'ended');
        return (
          <li key={id}>
            <div class="lab-row">
              <p>{title}</p>
              <ActionButton
                name={`Open vote: ${title}`}
                disabled={currentVote(dashboard)?.prediction === id}
                onPress={() => onOpen(id)}
              >
                Open vote
              </ActionButton>
            </div>
            {own && <Outcome source="At their own pace" {...own} tallies={[own.counts]} />}
            {ended.map((vote) => (
              <Outcome key={vote.id} source="In a vote" {...vote} />
            ))}
          </li>
        );
      })}
    </ul>
  );
}

type OutcomeProps = Pick<Vote, 'choices' | 'tallies' | 'correct'> & { readonly source: string };

function Outcome({ source, choices, tallies, correct }: OutcomeProps): JSX.Element | null {
  const answered = tallies.filter((counts) => totalOf(counts) > 0);
  const last = answered.at(-1);
  if (!last || correct === null) return null;
  const shares = answered.map((counts) => `${percentFor(correct, counts)}%`).join(', then ');
  return (
    <details>
      <summary class="class-small">
        {source}: {counted(totalOf(last), 'answer')}, {shares} right
      </summary>
      <VoteBars choices={choices} tallies={tallies} correct={correct} />
    </details>
  );
}
