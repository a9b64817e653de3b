import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { noTranslate } from '../../../ui/no-translate.ts';
import { useAction } from '../../../ui/use-action.tsx';
import type { LiveRoom, Subject } from './live-room.ts';

export interface ShownWorkbench {
  readonly id: string;
  readonly kind: string;
}

interface PresenterStripProps {
  readonly live: LiveRoom;
  /** The workbench on the current step. */
  readonly shown: ReadonlySignal<ShownWorkbench | undefined>;
}

/** The class's part of the presenter's bar. A class that was never reached takes no room. */
export function PresenterStrip({ live, shown }: PresenterStripProps): JSX.Element | null {
  const request = useAction();
  const room = live.room.value;
  const state = live.feed.state.value;
  if (!room || live.feed.hasEnded) return null;

  const { class: classInfo, vote, spotlight, learners, passed } = room;
  const workbench = shown.value;
  const isInClass = classInfo.lessons.includes(workbench?.id.split('/')[0] ?? '');
  const toggle = (subject: Subject, label: ComponentChildren) => {
    const isShown = live.subject.value === subject;
    return (
      <button
        type="button"
        class="lab-button quiet small"
        aria-pressed={isShown}
        onClick={() => (live.subject.value = isShown ? undefined : subject)}
      >
        {label}
      </button>
    );
  };
  const openVote = (prediction: string) =>
    request.run(() => live.change({ vote: { action: 'open', prediction } }));

  return (
    <div class="room-strip" role="group" aria-label="Class">
      {request.failure}
      {state !== 'live' && <span class="lab-badge warn">Not live</span>}
      {workbench?.kind === 'exercise' && isInClass && (
        <span role="status">
          <strong>{`${passed[workbench.id] ?? 0} of ${learners}`}</strong> passed
        </span>
      )}
      {workbench?.kind === 'prediction' && vote?.prediction !== workbench.id && (
        <button
          type="button"
          class="lab-button primary small"
          onClick={() => openVote(workbench.id)}
        >
          Take a vote
        </button>
      )}
      {vote && toggle('vote', 'Vote')}
      {spotlight && toggle('spotlight', 'Shared code')}
      {classInfo.joiningOpen &&
        toggle(
          'invitation',
          <>
            Join code <strong {...noTranslate}>{classInfo.invitation.code}</strong>
          </>,
        )}
    </div>
  );
}
