import type { Ballot } from '../../../shared/class-protocol/requests.ts';
import type { LearnerVote } from '../../../shared/class-protocol/votes.ts';
import type { Membership } from '../storage/membership-record.ts';

export interface VoteAnswer {
  readonly choice: number;
  readonly sequence: number;
  readonly sent: boolean;
}

export function roundKey({ id, round }: LearnerVote): string {
  return `${id} ${round}`;
}

/** The learner's newest answer in the current round, from this browser or another device. */
export function ownAnswer({ vote, ballot }: Membership): VoteAnswer | undefined {
  if (!vote) return undefined;
  const isNewer =
    ballot?.vote === vote.id &&
    ballot.round === vote.round &&
    ballot.sequence > (vote.answer?.sequence ?? 0);
  if (isNewer) return { ...ballot, sent: false };
  return vote.answer ? { ...vote.answer, sent: true } : undefined;
}

export function ballotToSend(membership: Membership | undefined): Ballot | null {
  const isWaiting = membership?.vote?.phase === 'open' && ownAnswer(membership)?.sent === false;
  return isWaiting ? membership.ballot : null;
}
