import type { LearnerState } from '../../../shared/class-protocol/responses.ts';
import type { Membership } from '../storage/membership-record.ts';

/** `atStart` is the membership when the request was made, and `old` is the membership now. */
export function mergeServerState(
  old: Membership,
  response: LearnerState,
  atStart: Membership,
): Partial<Membership> {
  const { learner } = response;
  const oldClass = isStale(response.class.version, old.class.version, atStart.class.version);
  const oldLearner = isStale(learner.version, old.learnerVersion, atStart.learnerVersion);
  const request = learner.help && {
    exercise: learner.help.exercise,
    message: learner.help.message,
  };
  return {
    // The class only seemed deleted: the server had been started on another data folder.
    status: old.status === 'deleted' ? 'member' : old.status,
    ...(!oldClass && {
      class: response.class,
      vote: response.vote,
      pointerSeen: old.pointerSeen > response.class.version ? 0 : old.pointerSeen,
    }),
    ...(!oldLearner && { name: learner.name, learnerVersion: learner.version }),
    messages: {
      announcement: oldClass ? old.messages.announcement : response.announcement,
      reply: oldLearner ? old.messages.reply : learner.reply,
    },
    help:
      response.helpSequence >= old.help.sequence
        ? { sequence: response.helpSequence, request, delivered: true }
        : { ...old.help, delivered: false },
  };
}

/** A lower version is a late response if a higher one came meanwhile, or else a restored backup. */
function isStale(received: number, now: number, atStart: number): boolean {
  return received < now && now > atStart;
}
