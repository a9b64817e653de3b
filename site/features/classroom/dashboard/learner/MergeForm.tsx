import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Learner } from '../../../../shared/class-protocol/responses.ts';
import { noTranslate } from '../../../../ui/no-translate.ts';
import { ActionButton } from '../ActionButton.tsx';
import type { PanelProps } from '../led-class.ts';
import { Name } from '../Name.tsx';
import { nameOrder } from '../names.ts';

interface MergeFormProps extends PanelProps {
  readonly learner: Learner;
  readonly suggested: Learner | undefined;
  readonly onDone: () => void;
}

export function MergeForm(props: MergeFormProps): JSX.Element {
  const { led, dashboard, learner, suggested, onDone } = props;
  const [otherId, setOtherId] = useState(suggested?.id ?? '');
  const others = dashboard.learners
    .filter(({ id }) => id !== learner.id)
    .sort((a, b) => nameOrder.compare(a.name, b.name));
  const [first, later] = dashboard.learners.filter(({ id }) => id === learner.id || id === otherId);

  async function merge(keptId: string, duplicateId: string): Promise<void> {
    await led.live.client.mergeLearners(keptId, duplicateId);
    onDone();
    led.openLearner(keptId);
  }

  return (
    <>
      <label class="lab-field">
        The same person as
        <select
          class="lab-input"
          value={otherId}
          onChange={(event) => setOtherId(event.currentTarget.value)}
        >
          <option value="">Choose a learner</option>
          {others.map(({ id, name }) => (
            <option key={id} value={id} {...noTranslate}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {first && later && (
        <>
          <ul class="class-bullets">
            <li>
              <Name of={first} /> and <Name of={later} /> become one learner, named{' '}
              <strong>
                <Name of={first} />
              </strong>
              .
            </li>
            <li>
              Every pass of either counts. For each exercise, the newer code opens, and the older
              goes to the learner's History.
            </li>
            <li>The devices and private links of both go on working, and share all the work.</li>
          </ul>
          <p class="lab-notice warn">
            This cannot be undone. Ask first: two people with one name would get each other's code.
          </p>
          <ActionButton look="danger" onPress={() => merge(first.id, later.id)}>
            Merge the two
          </ActionButton>
        </>
      )}
    </>
  );
}
