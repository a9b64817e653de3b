import { letterOf } from '../../../shared/choice-letter.ts';
import type { LearnerVote } from '../../../shared/class-protocol/votes.ts';
import type { VoteAnswer } from './ballots.ts';

/** Where a vote stands for one learner. */
export function describeVote(vote: LearnerVote, answer: VoteAnswer | undefined): string {
  if (vote.correct !== null) {
    const result = `The answer is ${letterOf(vote.correct)}.`;
    if (!vote.answer) return result;
    return `${vote.answer.choice === vote.correct ? 'Right' : 'Not quite'}. ${result}`;
  }
  if (vote.phase !== 'open') {
    const late = answer?.sent === false ? ' Your last choice came too late.' : '';
    const counted = vote.answer ? ` Your answer ${letterOf(vote.answer.choice)} counts.` : '';
    return `Voting is closed.${late}${counted}`;
  }
  if (!answer) return vote.round > 1 ? 'Choose again.' : 'Choose an answer.';
  const yours = `Your answer ${letterOf(answer.choice)}`;
  return answer.sent ? `${yours} is sent. You can still change it.` : `${yours} is not sent yet.`;
}
