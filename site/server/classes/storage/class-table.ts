import type { ClassState, InstructorClass } from '../../../shared/class-protocol/responses.ts';
import type { Room } from '../../../shared/class-protocol/room.ts';
import type { Database } from './database.ts';

export interface StoredClass extends Pick<
  InstructorClass,
  'createdAt' | 'invitation' | 'announcement'
> {
  /** The part that anyone with the join code may see. */
  readonly state: ClassState;
}

interface Row {
  id: string;
  code: string;
  pass: string;
  title: string;
  track: string;
  lessons: string;
  created_at: number;
  version: number;
  pointer: string | null;
  solutions_held: number;
  joining_open: number;
  announcement: string | null;
}

export class ClassTable {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  find(column: 'id' | 'code' | 'key_hash', value: string): StoredClass | undefined {
    const row = this.#database.row<Row>(`SELECT * FROM classes WHERE ${column} = ?`, value);
    return row && fromRow(row);
  }

  lessonsOf(id: string): string[] {
    const sql = 'SELECT lessons FROM classes WHERE id = ?';
    return JSON.parse(this.#database.row<Pick<Row, 'lessons'>>(sql, id)!.lessons);
  }

  all(): StoredClass[] {
    return this.#database.rows<Row>('SELECT * FROM classes ORDER BY rowid').map(fromRow);
  }

  add({ state, invitation, createdAt }: StoredClass, keyHash: string): void {
    this.#database.run(
      `INSERT INTO classes (id, key_hash, code, pass, title, track, lessons, created_at)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
      state.id,
      keyHash,
      invitation.code,
      invitation.pass,
      state.title,
      state.track,
      JSON.stringify(state.lessons),
      createdAt,
    );
  }

  update({ state, announcement }: StoredClass): void {
    this.#database.run(
      `UPDATE classes
       SET version = ?, pointer = ?, solutions_held = ?, joining_open = ?, announcement = ?
       WHERE id = ?`,
      state.version,
      state.pointer && JSON.stringify(state.pointer),
      Number(state.solutionsHeld),
      Number(state.joiningOpen),
      announcement && JSON.stringify(announcement),
      state.id,
    );
  }

  setKeyHash(id: string, keyHash: string): void {
    this.#database.run('UPDATE classes SET key_hash = ? WHERE id = ?', keyHash, id);
  }

  spotlight(id: string): Room['spotlight'] {
    const sql = 'SELECT exercise, work FROM spotlights WHERE class_id = ?';
    const row = this.#database.row<{ exercise: string; work: string }>(sql, id);
    return row ? { exercise: row.exercise, work: JSON.parse(row.work) } : null;
  }

  whoIsInSpotlight(id: string): InstructorClass['spotlight'] {
    const sql = 'SELECT learner_id, exercise FROM spotlights WHERE class_id = ?';
    const row = this.#database.row<{ learner_id: string; exercise: string }>(sql, id);
    return row ? { learnerId: row.learner_id, exercise: row.exercise } : null;
  }

  setSpotlight(id: string, learnerId: string, shown: NonNullable<Room['spotlight']>): void {
    const sql = 'INSERT OR REPLACE INTO spotlights VALUES (?, ?, ?, ?)';
    this.#database.run(sql, id, learnerId, shown.exercise, JSON.stringify(shown.work));
  }

  clearSpotlight(id: string): void {
    this.#database.run('DELETE FROM spotlights WHERE class_id = ?', id);
  }

  /** Takes the class's learners and their progress with it. */
  delete(id: string): void {
    this.#database.run('DELETE FROM classes WHERE id = ?', id);
  }
}

function fromRow(row: Row): StoredClass {
  return {
    createdAt: row.created_at,
    announcement: row.announcement && JSON.parse(row.announcement),
    invitation: { code: row.code, pass: row.pass },
    state: {
      id: row.id,
      title: row.title,
      track: row.track,
      lessons: JSON.parse(row.lessons),
      version: row.version,
      pointer: row.pointer && JSON.parse(row.pointer),
      solutionsHeld: row.solutions_held === 1,
      joiningOpen: row.joining_open === 1,
    },
  };
}
