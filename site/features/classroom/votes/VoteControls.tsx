import type { JSX } from 'preact';
import { classLimits } from '../../../shared/class-protocol/limits.ts';
import type { VoteAction } from '../../../shared/class-protocol/requests.ts';
import type { Vote } from '../../../shared/class-protocol/votes.ts';
import { useAction } from '../../../ui/use-action.tsx';
import './votes.css';

interface VoteControlsProps {
  readonly vote: Pick<Vote, 'phase' | 'round'>;
  /** Sends the action as the `vote` of a `ClassChange`. A rejection is shown beside the buttons. */
  readonly onAction: (action: VoteAction) => Promise<unknown>;
}

type Step = Exclude<VoteAction['action'], 'open'>;

const nextSteps = { open: 'close', closed: 'reveal', revealed: 'end', ended: undefined } as const;

/** The buttons keep their places, so a double click cannot take the next step as well. */
export function VoteControls({ vote: { phase, round }, onAction }: VoteControlsProps): JSX.Element {
  const request = useAction();
  const button = (action: Step, label: string, possible: boolean) => (
    <button
      type="button"
      class={action === nextSteps[phase] ? 'lab-button primary' : 'lab-button'}
      aria-disabled={!possible}
      onClick={() => possible && request.run(() => onAction({ action }))}
    >
      {label}
    </button>
  );
  const isClosed = phase === 'closed' || phase === 'revealed';
  return (
    <div class="vote-controls" role="group" aria-label="Steps of the vote">
      {button('close', 'Show bars', phase === 'open')}
      {button('ask-again', 'Ask again', isClosed && round < classLimits.roundsInVote)}
      {button('reveal', 'Reveal', phase === 'closed')}
      {button('end', 'End', phase !== 'ended')}
      {request.failure}
    </div>
  );
}
