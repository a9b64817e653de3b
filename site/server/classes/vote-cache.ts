import type { ClassState } from '../../shared/class-protocol/responses.ts';
import type { Vote } from '../../shared/class-protocol/votes.ts';
import type { VoteTable } from './storage/vote-table.ts';

/** Each class's vote as learners see it, so that its ballots are not counted once for each of them. */
export class VoteCache {
  readonly #votes: VoteTable;
  readonly #byClass = new Map<string, { version: number; vote: Vote | undefined }>();

  constructor(votes: VoteTable) {
    this.#votes = votes;
  }

  /** Never call it inside a write, which may yet be rolled back. */
  of({ id, version }: ClassState): Vote | undefined {
    const cached = this.#byClass.get(id);
    if (cached?.version === version) return cached.vote;
    const vote = this.#read(id);
    this.#byClass.set(id, { version, vote });
    return vote;
  }

  /** For when ballots are deleted, which does not change the class's version. */
  forget(classId: string): void {
    this.#byClass.delete(classId);
  }

  #read(classId: string): Vote | undefined {
    const stored = this.#votes.current(classId);
    if (!stored) return undefined;
    const { answered: _answered, ...vote } = this.#votes.tally(stored);
    return vote.phase === 'open' ? { ...vote, tallies: [] } : vote;
  }
}
