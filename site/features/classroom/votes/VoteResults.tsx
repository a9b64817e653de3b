import type { JSX } from 'preact';
import type { InstructorVote } from '../../../shared/class-protocol/votes.ts';
import { VoteBars } from './VoteBars.tsx';

interface VoteResultsProps {
  readonly vote: InstructorVote;
  /** How many learners could answer, such as those online. */
  readonly voters: number;
}

/** Safe for a projector: an open round shows no bars, so that nobody follows the majority. */
export function VoteResults({ vote, voters }: VoteResultsProps): JSX.Element {
  const { phase, round, answered, choices, tallies, correct } = vote;
  const isOpen = phase === 'open';
  const expected = Math.max(voters, answered);
  return (
    <div class="vote-results">
      <p class="vote-turnout">
        <span>
          {round > 1 && `Round ${round}: `}
          <strong>{isOpen ? `${answered} of ${expected}` : answered}</strong> answered
        </span>
        {isOpen && <progress aria-label="Answered" max={Math.max(expected, 1)} value={answered} />}
      </p>
      <VoteBars choices={choices} tallies={isOpen ? [] : tallies} correct={correct} />
    </div>
  );
}
