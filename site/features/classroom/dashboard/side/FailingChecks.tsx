import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { failingMost, type FailingCheck } from '../../../../shared/class-protocol/dashboard.ts';
import { exerciseTitle, type PanelProps } from '../led-class.ts';
import { NameButton } from '../Name.tsx';

const checksShown = 5;

export function FailingChecks(props: PanelProps): JSX.Element {
  const { dashboard } = props;
  const failing = useMemo(() => failingMost(dashboard).slice(0, checksShown), [dashboard.learners]);
  return (
    <section class="lab-card" aria-label="Failing most right now">
      <div class="class-heading">
        <h2>Failing most right now</h2>
        {failing.length === 0 && <span class="class-small">Nothing</span>}
      </div>
      {failing.length > 0 && (
        <ol class="class-list">
          {failing.map((failure) => (
            <Failure key={`${failure.exercise} ${failure.check}`} {...props} {...failure} />
          ))}
        </ol>
      )}
    </section>
  );
}

function Failure(props: PanelProps & FailingCheck): JSX.Element {
  const { led, dashboard, exercise, check, learnerIds } = props;
  const [isOpen, setOpen] = useState(false);
  return (
    <li>
      <details class="class-failing" onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          <span class="lab-badge fail">
            {learnerIds.length} of {dashboard.learners.length}
          </span>{' '}
          <bdi>{check}</bdi> <span class="class-small">{exerciseTitle(led, exercise)}</span>
        </summary>
        {isOpen && (
          <p class="lab-row">
            {dashboard.learners
              .filter(({ id }) => learnerIds.includes(id))
              .map((learner) => (
                <NameButton key={learner.id} led={led} learner={learner} exercise={exercise} />
              ))}
          </p>
        )}
      </details>
    </li>
  );
}
