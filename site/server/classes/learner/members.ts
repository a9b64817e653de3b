// From a token to a learner. The token's hash picks the learner, so no call can reach another.
import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import type { LearnerState } from '../../../shared/class-protocol/responses.ts';
import type { ClassContext } from '../class-context.ts';
import type { Departure } from '../storage/device-table.ts';
import type { Member, StoredLearner } from '../storage/learner-table.ts';

const departureMessages: Record<Departure, string> = {
  left: 'You have left this class.',
  removed: 'The instructor has removed you from this class.',
  'signed-out': 'This device has been signed out of the class. Enter your resume code to go on.',
};

/** Undefined for a token that is new. Throws for one that has been revoked. */
export function findMember(context: ClassContext, tokenHash: string): Member | undefined {
  const member = context.learners.withToken(tokenHash);
  const departure = member ? undefined : context.devices.departure(tokenHash);
  if (departure) throw new ClassError(departure, departureMessages[departure]);
  return member;
}

export function memberOf(context: ClassContext, tokenHash: string): Member {
  const member = findMember(context, tokenHash);
  if (member) return member;
  throw new ClassError('unauthorised', 'You are not in a class here. It may have been deleted.');
}

/** Call it outside a write. */
export function learnerState(context: ClassContext, tokenHash: string): LearnerState {
  const { classId, learner, helpSequence, workVersion } = memberOf(context, tokenHash);
  const { state, announcement } = context.classes.find('id', classId)!;
  const shared = context.voteCache.of(state);
  const vote = shared ? { ...shared, answer: context.votes.ballot(shared, learner.id) } : null;
  return { class: state, learner, helpSequence, vote, announcement, workVersion };
}

/** Call it inside a write. Only the hashes of the learner's tokens stay. */
export function deleteLearner(
  { learners, devices }: ClassContext,
  { classId, learner }: StoredLearner,
  reason: Departure,
): void {
  const tokenHashes = devices.allOf(learner.id);
  // Deleting comes first, so that it also works when the database is full.
  learners.delete(learner.id);
  devices.revoke(classId, tokenHashes, reason);
}
