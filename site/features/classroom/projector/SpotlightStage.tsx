import type { JSX } from 'preact';
import type { Room } from '../../../shared/class-protocol/room.ts';
import { ActionButton } from '../dashboard/ActionButton.tsx';
import { CodeViews } from '../dashboard/learner/CodeViews.tsx';
import type { LiveRoom } from './live-room.ts';
import { usePublished } from './use-published.ts';

interface SpotlightStageProps {
  readonly live: LiveRoom;
  readonly spotlight: NonNullable<Room['spotlight']>;
}

export function SpotlightStage({ live, spotlight }: SpotlightStageProps): JSX.Element {
  const { value: published, placeholder } = usePublished(spotlight.exercise);
  return (
    <section class="room-stage room-spotlight" aria-label="Shared code" tabIndex={0}>
      {published ? (
        <CodeViews published={published} files={spotlight.work.files}>
          <h2>One answer to “{published.title}”</h2>
          <ActionButton onPress={() => live.change({ spotlight: null })}>Take it off</ActionButton>
        </CodeViews>
      ) : (
        placeholder
      )}
    </section>
  );
}
