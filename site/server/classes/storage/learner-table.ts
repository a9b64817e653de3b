import type { Learner } from '../../../shared/class-protocol/responses.ts';
import type { Database } from './database.ts';

export interface StoredLearner {
  readonly classId: string;
  readonly helpSequence: number;
  readonly learner: Learner;
}

/** A learner, as known from the token of one of their devices. */
export interface Member extends StoredLearner {
  /** The token's hash. */
  readonly device: string;
  readonly workVersion: number;
}

interface Row {
  id: string;
  class_id: string;
  name: string;
  joined_at: number;
  help_sequence: number;
  help: string | null;
  reply: string | null;
  version: number;
}

/** What a merge hands over as it is. Progress and passes are compared first. */
const movedTables = ['devices', 'resume_codes', 'device_reports', 'ballots', 'answers'];

export class LearnerTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  withToken(tokenHash: string): Member | undefined {
    const row = this.#database.row<Row & { work_version: number }>(
      `SELECT id, class_id, name, joined_at, help_sequence, help, reply, version,
         devices.work_version
       FROM devices JOIN learners ON id = learner_id WHERE token_hash = ?`,
      tokenHash,
    );
    return row && { ...fromRow(row), device: tokenHash, workVersion: row.work_version };
  }

  withResumeCode(codeHash: string): StoredLearner | undefined {
    return this.#find('id = (SELECT learner_id FROM resume_codes WHERE code_hash = ?)', codeHash);
  }

  inClass(classId: string, id: string): StoredLearner | undefined {
    return this.#find('class_id = ? AND id = ?', classId, id);
  }

  isNameTaken(classId: string, name: string): boolean {
    return this.#find('class_id = ? AND name = ?', classId, name) !== undefined;
  }

  allInClass(classId: string): Learner[] {
    return this.#database
      .rows<Row>('SELECT * FROM learners WHERE class_id = ? ORDER BY rowid', classId)
      .map((row) => fromRow(row).learner);
  }

  countInClass(classId: string): number {
    const sql = 'SELECT count(*) AS number FROM learners WHERE class_id = ?';
    return this.#database.number(sql, classId);
  }

  add(classId: string, { id, name, joinedAt }: Pick<Learner, 'id' | 'name' | 'joinedAt'>): void {
    const sql = 'INSERT INTO learners (id, class_id, name, joined_at) VALUES (?, ?, ?, ?)';
    this.#database.run(sql, id, classId, name, joinedAt);
  }

  update({ learner, helpSequence }: StoredLearner): void {
    this.#database.run(
      'UPDATE learners SET name = ?, help_sequence = ?, help = ?, reply = ?, version = ? WHERE id = ?',
      learner.name,
      helpSequence,
      learner.help && JSON.stringify(learner.help),
      learner.reply && JSON.stringify(learner.reply),
      learner.version,
      learner.id,
    );
  }

  /** Gives one learner's rows to another. Where both have one, as in a vote, the receiver's stays. */
  moveRows(fromId: string, toId: string): void {
    for (const table of movedTables) {
      const sql = `UPDATE OR IGNORE ${table} SET learner_id = ? WHERE learner_id = ?`;
      this.#database.run(sql, toId, fromId);
    }
  }

  /** Takes all the learner's rows with it. */
  delete(id: string): void {
    this.#database.run('DELETE FROM learners WHERE id = ?', id);
  }

  #find(condition: string, ...values: string[]): StoredLearner | undefined {
    const row = this.#database.row<Row>(`SELECT * FROM learners WHERE ${condition}`, ...values);
    return row && fromRow(row);
  }
}

function fromRow(row: Row): StoredLearner {
  return {
    classId: row.class_id,
    helpSequence: row.help_sequence,
    learner: {
      id: row.id,
      name: row.name,
      joinedAt: row.joined_at,
      help: row.help && JSON.parse(row.help),
      reply: row.reply && JSON.parse(row.reply),
      version: row.version,
    },
  };
}
