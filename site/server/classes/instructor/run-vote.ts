import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import type { VoteAction } from '../../../shared/class-protocol/requests.ts';
import type { ClassContext } from '../class-context.ts';
import { newId } from '../secrets.ts';

const phaseAfter = { close: 'closed', reveal: 'revealed', end: 'ended' } as const;

/** Takes a class's vote one step further. Call it inside a write. */
export function runVote(context: ClassContext, classId: string, step: VoteAction): void {
  const { votes, catalog, limits } = context;
  const current = votes.current(classId);

  if (step.action === 'open') {
    const found = catalog.prediction(step.prediction);
    if (!found)
      throw new ClassError('invalid', `This site has no prediction "${step.prediction}".`);
    if (votes.countInClass(classId) >= limits.votesInClass) {
      throw new ClassError('full', `A class can take ${limits.votesInClass} votes.`);
    }
    if (current) votes.update({ ...current, phase: 'ended' });
    const { question, correct } = found;
    votes.add(classId, { id: newId(), phase: 'open', round: 1, question, correct });
  } else if (!current) {
    throw new ClassError('invalid', 'No vote is running. Open one first.');
  } else if (step.action === 'ask-again') {
    if (current.round >= limits.roundsInVote) {
      throw new ClassError(
        'full',
        `A vote can have ${limits.roundsInVote} rounds. Open a new one.`,
      );
    }
    votes.update({ ...current, phase: 'open', round: current.round + 1 });
  } else {
    votes.update({ ...current, phase: phaseAfter[step.action] });
  }
}
