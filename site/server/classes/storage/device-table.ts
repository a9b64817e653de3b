import type { Database } from './database.ts';

export type Departure = 'left' | 'removed' | 'signed-out';

/** The ways in to a learner: a token for each device, and resume codes. */
export class DeviceTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Token hashes, the oldest first. */
  allOf(learnerId: string): string[] {
    const sql = 'SELECT token_hash FROM devices WHERE learner_id = ? ORDER BY rowid';
    return this.#database.rows<{ token_hash: string }>(sql, learnerId).map((row) => row.token_hash);
  }

  /** Also counts those that have been revoked. */
  countInClass(classId: string): number {
    return this.#database.number(
      `SELECT (SELECT count(*) FROM spent_tokens WHERE class_id = ?1) + count(*) AS number
       FROM learners JOIN devices ON learner_id = id WHERE class_id = ?1`,
      classId,
    );
  }

  departure(tokenHash: string): Departure | undefined {
    const sql = 'SELECT reason FROM spent_tokens WHERE token_hash = ?';
    return this.#database.row<{ reason: Departure }>(sql, tokenHash)?.reason;
  }

  add(learnerId: string, tokenHash: string): void {
    this.#database.run(
      `INSERT INTO devices (token_hash, learner_id, work_version)
       SELECT ?, id, work_version FROM learners WHERE id = ?`,
      tokenHash,
      learnerId,
    );
  }

  /** The token's hash stays, so that a late message cannot bring the device back. */
  revoke(classId: string, tokenHashes: readonly string[], reason: Departure): void {
    for (const hash of tokenHashes) {
      this.#database.run('DELETE FROM devices WHERE token_hash = ?', hash);
      this.#database.run('INSERT INTO spent_tokens VALUES (?, ?, ?)', hash, classId, reason);
    }
  }

  sealedCode(tokenHash: string): string | undefined {
    const sql = 'SELECT sealed_code FROM devices WHERE token_hash = ?';
    const row = this.#database.row<{ sealed_code: string | null }>(sql, tokenHash);
    return row?.sealed_code ?? undefined;
  }

  setSealedCode(tokenHash: string, sealedCode: string): void {
    const sql = 'UPDATE devices SET sealed_code = ? WHERE token_hash = ?';
    this.#database.run(sql, sealedCode, tokenHash);
  }

  addResumeCode(learnerId: string, codeHash: string): void {
    this.#database.run('INSERT INTO resume_codes VALUES (?, ?)', codeHash, learnerId);
  }

  deleteResumeCodes(learnerId: string): void {
    this.#database.run('DELETE FROM resume_codes WHERE learner_id = ?', learnerId);
  }
}
