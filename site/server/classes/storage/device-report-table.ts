import type { Database } from './database.ts';

/** What is remembered of one device's latest report on one exercise. Times are the server's. */
export interface DeviceReport {
  readonly device: string;
  readonly sequence: number;
  readonly passed: boolean;
  readonly codeHash: string | null;
  /** When the code was written, or the earliest that it can have been. */
  readonly codeAt: number;
  readonly receivedAt: number;
}

export class DeviceReportTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  allOf(learnerId: string, exercise: string): DeviceReport[] {
    return this.#database
      .rows<Omit<DeviceReport, 'passed'> & { passed: number }>(
        `SELECT device, sequence, passed, code_hash AS codeHash, code_at AS codeAt,
           received_at AS receivedAt
         FROM device_reports WHERE learner_id = ? AND exercise = ?`,
        learnerId,
        exercise,
      )
      .map((row) => ({ ...row, passed: row.passed === 1 }));
  }

  /** The exercises whose stored code is the code in the device's latest report. */
  exercisesWithCodeOf(learnerId: string, device: string): string[] {
    return this.#database
      .rows<{ exercise: string }>(
        `SELECT exercise FROM progress
         JOIN device_reports AS sender USING (learner_id, exercise)
         JOIN device_reports AS own USING (learner_id, exercise, code_hash)
         WHERE learner_id = ? AND sender.device = work_device AND own.device = ?`,
        learnerId,
        device,
      )
      .map((row) => row.exercise);
  }

  /** A device that is signed out cannot take its tick back itself. */
  withdrawSignedOutPasses(learnerId: string, exercise: string): void {
    this.#database.run(
      `UPDATE device_reports SET passed = 0 WHERE learner_id = ? AND exercise = ?
       AND NOT EXISTS (SELECT 1 FROM devices WHERE token_hash = device)`,
      learnerId,
      exercise,
    );
  }

  save(learnerId: string, exercise: string, report: DeviceReport): void {
    this.#database.run(
      'INSERT OR REPLACE INTO device_reports VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
      learnerId,
      exercise,
      report.device,
      report.sequence,
      Number(report.passed),
      report.codeHash,
      report.codeAt,
      report.receivedAt,
    );
  }
}
