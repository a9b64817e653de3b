import type { ExerciseProgress, LatestWork } from '../../../shared/class-protocol/responses.ts';
import type { SavedCode, SavedExercise } from '../../../shared/class-protocol/saved-work.ts';
import type { Database } from './database.ts';

/** The one state of an exercise that stands for all of a learner's devices. */
export interface StoredProgress {
  readonly progress: ExerciseProgress;
  /** The code and its results, as JSON. */
  readonly work: string | null;
  /** The device that sent the work, and when it was written, on the server's clock. */
  readonly workDevice: string;
  readonly workAt: number;
  /**
   * Set if the latest code could not be stored. `work` is then older code, written at this time,
   * while `workDevice` and `workAt` describe the latest.
   */
  readonly outdatedWorkAt?: number;
}

interface Row {
  exercise: string;
  sequence: number;
  status: ExerciseProgress['status'];
  solution_viewed: number;
  failed_checks: number;
  failing: string;
  updated_at: number;
  work_bytes: number;
  last_check: ExerciseProgress['lastCheck'] | null;
  outdated_work_at: number | null;
}

interface WholeRow extends Row {
  work: string | null;
  work_device: string;
  work_at: number;
}

const allButWork = `exercise, sequence, status, solution_viewed, failed_checks, failing, updated_at,
  work_bytes, last_check, outdated_work_at`;

export class ProgressTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  find(learnerId: string, exercise: string): StoredProgress | undefined {
    const sql = 'SELECT * FROM progress WHERE learner_id = ? AND exercise = ?';
    const row = this.#database.row<WholeRow>(sql, learnerId, exercise);
    if (!row) return undefined;
    const { work, work_device: workDevice, work_at: workAt } = row;
    const outdatedWorkAt = row.outdated_work_at ?? undefined;
    return { progress: fromRow(row), work, workDevice, workAt, outdatedWorkAt };
  }

  allOf(learnerId: string): ExerciseProgress[] {
    const sql = `SELECT ${allButWork} FROM progress WHERE learner_id = ?`;
    return this.#database.rows<Row>(sql, learnerId).map(fromRow);
  }

  latestWork(learnerId: string, exercise: string | undefined): LatestWork | undefined {
    const row = this.#database.row<WholeRow>(
      `SELECT * FROM progress WHERE learner_id = ? AND exercise = coalesce(?, exercise)
       ORDER BY updated_at DESC, sequence DESC LIMIT 1`,
      learnerId,
      exercise ?? null,
    );
    if (!row) return undefined;
    const progress = fromRow(row);
    return { ...progress, work: progress.hasWork ? JSON.parse(row.work!) : null };
  }

  /** The exercises that have changed since the learner's work was at `version`. */
  savedSince(learnerId: string, version: number): SavedExercise[] {
    const rows = this.#database.rows<WholeRow & { pass: string | null; drafts: string | null }>(
      `SELECT progress.*, passes.code AS pass, drafts FROM progress
       LEFT JOIN passes USING (learner_id, exercise)
       LEFT JOIN earlier_drafts USING (learner_id, exercise)
       WHERE learner_id = ? AND version > ? ORDER BY exercise`,
      learnerId,
      version,
    );
    return rows.map((row) => {
      const { exercise, status, solutionViewed, hasWork } = fromRow(row);
      const work = row.work && JSON.parse(row.work);
      const at = row.outdated_work_at ?? row.work_at;
      const code = work && { files: work.files, revision: work.revision, at };
      const earlier: SavedCode[] = JSON.parse(row.drafts ?? '[]');
      return {
        exercise,
        status,
        solutionViewed,
        draft: hasWork ? code : null,
        pass: row.pass && JSON.parse(row.pass),
        earlier: code && !hasWork ? [code, ...earlier] : earlier,
      };
    });
  }

  /** The number of learners who have passed each exercise. */
  passedInClass(classId: string): Record<string, number> {
    const rows = this.#database.rows<{ exercise: string; number: number }>(
      `SELECT exercise, count(*) AS number FROM learners JOIN progress ON learner_id = id
       WHERE class_id = ? AND status = 'passed' GROUP BY exercise`,
      classId,
    );
    return Object.fromEntries(rows.map((row) => [row.exercise, row.number]));
  }

  /** Bytes of code of every kind, and the count of changes to the learner's work. */
  totalsOfLearner(learnerId: string): { bytes: number; version: number } {
    const sql = 'SELECT work_bytes AS bytes, work_version AS version FROM learners WHERE id = ?';
    return this.#database.row(sql, learnerId)!;
  }

  workBytesOfClass(classId: string): number {
    return this.#database.number('SELECT work_bytes AS number FROM classes WHERE id = ?', classId);
  }

  save(learnerId: string, stored: StoredProgress, version: number): void {
    const { progress, work } = stored;
    this.#database.run(
      `INSERT OR REPLACE INTO progress (learner_id, ${allButWork}, work, work_device, work_at, version)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      learnerId,
      progress.exercise,
      progress.sequence,
      progress.status,
      Number(progress.solutionViewed),
      progress.failedChecks,
      JSON.stringify(progress.failing),
      progress.updatedAt,
      Buffer.byteLength(work ?? ''),
      progress.lastCheck ?? null,
      stored.outdatedWorkAt ?? null,
      work,
      stored.workDevice,
      stored.workAt,
      version,
    );
  }

  findPass(learnerId: string, exercise: string): SavedCode | undefined {
    const sql = 'SELECT code FROM passes WHERE learner_id = ? AND exercise = ?';
    const row = this.#database.row<{ code: string }>(sql, learnerId, exercise);
    return row && JSON.parse(row.code);
  }

  savePass(learnerId: string, exercise: string, pass: SavedCode): void {
    const code = JSON.stringify(pass);
    const sql = 'INSERT OR REPLACE INTO passes VALUES (?, ?, ?, ?)';
    this.#database.run(sql, learnerId, exercise, Buffer.byteLength(code), code);
  }

  deletePass(learnerId: string, exercise: string): void {
    const sql = 'DELETE FROM passes WHERE learner_id = ? AND exercise = ?';
    this.#database.run(sql, learnerId, exercise);
  }

  saveEarlierDrafts(learnerId: string, exercise: string, drafts: readonly SavedCode[]): void {
    const json = JSON.stringify(drafts);
    const sql = 'INSERT OR REPLACE INTO earlier_drafts VALUES (?, ?, ?, ?)';
    this.#database.run(sql, learnerId, exercise, Buffer.byteLength(json), json);
  }

  /** Ends a series of saves: adds up the learner's bytes, and tells every device but the sender. */
  finishVersion(learnerId: string, version: number, sender = ''): void {
    this.#database.run(
      `UPDATE learners SET work_version = ?, work_bytes =
         (SELECT total(work_bytes) FROM progress WHERE learner_id = learners.id) +
         (SELECT total(bytes) FROM passes WHERE learner_id = learners.id) +
         (SELECT total(bytes) FROM earlier_drafts WHERE learner_id = learners.id)
       WHERE id = ?`,
      version,
      learnerId,
    );
    const sql = 'UPDATE devices SET work_version = ? WHERE learner_id = ? AND token_hash != ?';
    this.#database.run(sql, version, learnerId, sender);
  }
}

function fromRow(row: Row): ExerciseProgress {
  return {
    exercise: row.exercise,
    sequence: row.sequence,
    status: row.status,
    solutionViewed: row.solution_viewed === 1,
    failedChecks: row.failed_checks,
    failing: JSON.parse(row.failing),
    lastCheck: row.last_check ?? undefined,
    hasWork: row.work_bytes > 0 && row.outdated_work_at === null,
    updatedAt: row.updated_at,
  };
}
