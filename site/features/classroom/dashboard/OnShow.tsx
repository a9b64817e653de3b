import type { JSX } from 'preact';
import { focusPage } from '../../../ui/focus-page.ts';
import { ActionButton } from './ActionButton.tsx';
import { exerciseTitle, type PanelProps } from './led-class.ts';
import { NameButton } from './Name.tsx';

/** What the instructor has put before the class, each with a way to take it back. */
export function OnShow({ led, dashboard }: PanelProps): JSX.Element {
  const { announcement, spotlight } = dashboard.class;
  const author = dashboard.learners.find(({ id }) => id === spotlight?.learnerId);
  return (
    <div class="class-on-show">
      {announcement && (
        <div class="lab-notice lab-row">
          <p>
            <strong>Announced:</strong> <bdi>{announcement.text}</bdi>
          </p>
          <ActionButton onPress={() => led.live.change({ announcement: null }).then(focusPage)}>
            Withdraw
          </ActionButton>
        </div>
      )}
      {spotlight && (
        <div class="lab-notice lab-row">
          <p>
            <strong>On the projector, without the name:</strong>{' '}
            {author && <NameButton led={led} learner={author} exercise={spotlight.exercise} />} ·{' '}
            {exerciseTitle(led, spotlight.exercise)}
          </p>
          <ActionButton onPress={() => led.live.change({ spotlight: null }).then(focusPage)}>
            Take it off
          </ActionButton>
        </div>
      )}
    </div>
  );
}
