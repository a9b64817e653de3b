import type { OwnAnswer } from '../../../shared/class-protocol/requests.ts';
import type { Database } from './database.ts';

export interface AnswerCount extends Omit<OwnAnswer, 'at'> {
  readonly number: number;
}

/** The answers to predictions that learners gave at their own pace. */
export class AnswerTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  allOf(learnerId: string): OwnAnswer[] {
    const sql = 'SELECT prediction, revision, choice, at FROM answers WHERE learner_id = ?';
    return this.#database.rows<OwnAnswer>(sql, learnerId);
  }

  countInClass(classId: string): AnswerCount[] {
    return this.#database.rows<AnswerCount>(
      `SELECT prediction, revision, choice, count(*) AS number
       FROM learners JOIN answers ON learner_id = id WHERE class_id = ? GROUP BY 1, 2, 3`,
      classId,
    );
  }

  save(learnerId: string, { prediction, revision, choice, at }: OwnAnswer): void {
    const sql = 'INSERT OR REPLACE INTO answers VALUES (?, ?, ?, ?, ?)';
    this.#database.run(sql, learnerId, prediction, revision, choice, at);
  }
}
