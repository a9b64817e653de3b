import type {
  InstructorVote,
  LearnerVote,
  Question,
  Vote,
} from '../../../shared/class-protocol/votes.ts';
import type { Database } from './database.ts';

/** The question is copied in, so that a vote outlasts a change to its lesson. */
export interface StoredVote extends Pick<Vote, 'id' | 'phase' | 'round'> {
  readonly question: Question;
  readonly correct: number;
}

type Row = Omit<StoredVote, 'question'> & { question: string };

const columns = 'id, phase, round, question, correct';

export class VoteTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The vote that has not ended. */
  current(classId: string): StoredVote | undefined {
    const sql = `SELECT ${columns} FROM votes WHERE class_id = ? AND phase != 'ended'`;
    const row = this.#database.row<Row>(sql, classId);
    return row && fromRow(row);
  }

  allInClass(classId: string): StoredVote[] {
    const sql = `SELECT ${columns} FROM votes WHERE class_id = ? ORDER BY rowid`;
    return this.#database.rows<Row>(sql, classId).map(fromRow);
  }

  countInClass(classId: string): number {
    const sql = 'SELECT count(*) AS number FROM votes WHERE class_id = ?';
    return this.#database.number(sql, classId);
  }

  /** Counts the ballots, and leaves out what the vote's phase keeps secret. */
  tally({ question, correct, id, phase, round }: StoredVote): InstructorVote {
    const rows = this.#database.rows<{ round: number; choice: number; number: number }>(
      'SELECT round, choice, count(*) AS number FROM ballots WHERE vote_id = ? GROUP BY 1, 2',
      id,
    );
    const rounds = Array.from({ length: round }, () => question.choices.map(() => 0));
    for (const row of rows) rounds[row.round - 1]![row.choice] = row.number;
    return {
      ...question,
      id,
      phase,
      round,
      answered: rounds.at(-1)!.reduce((sum, count) => sum + count),
      tallies: phase === 'open' ? rounds.slice(0, -1) : rounds,
      correct: phase === 'revealed' || phase === 'ended' ? correct : null,
    };
  }

  add(classId: string, { id, phase, round, question, correct }: StoredVote): void {
    const sql = `INSERT INTO votes (class_id, ${columns}) VALUES (?, ?, ?, ?, ?, ?)`;
    this.#database.run(sql, classId, id, phase, round, JSON.stringify(question), correct);
  }

  update({ id, phase, round }: StoredVote): void {
    this.#database.run('UPDATE votes SET phase = ?, round = ? WHERE id = ?', phase, round, id);
  }

  ballot({ id, round }: Pick<Vote, 'id' | 'round'>, learnerId: string): LearnerVote['answer'] {
    const row = this.#database.row<{ choice: number; sequence: number }>(
      'SELECT choice, sequence FROM ballots WHERE vote_id = ? AND round = ? AND learner_id = ?',
      id,
      round,
      learnerId,
    );
    return row ? { choice: row.choice, sequence: row.sequence } : null;
  }

  /** Does nothing unless the sequence is higher than that of the learner's ballot in this round. */
  cast({ id, round }: StoredVote, learnerId: string, choice: number, sequence: number): void {
    this.#database.run(
      `INSERT INTO ballots VALUES (?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET choice = excluded.choice, sequence = excluded.sequence
       WHERE excluded.sequence > sequence`,
      id,
      round,
      learnerId,
      choice,
      sequence,
    );
  }
}

function fromRow({ id, phase, round, question, correct }: Row): StoredVote {
  return { id, phase, round, correct, question: JSON.parse(question) };
}
