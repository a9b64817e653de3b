import type Libsql from 'libsql';

type Value = string | number | null;

const gatherMilliseconds = 15;

interface Write {
  /** Does the work, and returns a function that settles the caller's promise. */
  readonly attempt: () => () => void;
  readonly reject: (error: unknown) => void;
}

/** One SQLite connection. Changes go through `write`; reads outside it see committed data only. */
export class Database {
  readonly #connection: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement<unknown[]>>();
  #queue: Write[] = [];
  #busyUntil = 0;

  constructor(connection: Libsql.Database) {
    this.#connection = connection;
  }

  /**
   * Runs `work` atomically and resolves once it is on disk. Writes that arrive together share a
   * commit, so a busy server pays for one sync and not for one each.
   */
  write<Result>(work: () => Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      const attempt = (): (() => void) => {
        const result = work();
        return () => resolve(result);
      };
      if (this.#queue.push({ attempt, reject }) === 1) this.#scheduleCommit();
    });
  }

  /** A `write` after which the deleted bytes are gone from the write-ahead log too. */
  async erase<Result>(work: () => Result): Promise<Result> {
    const result = await this.write(work);
    this.#checkpoint();
    return result;
  }

  run(sql: string, ...values: Value[]): void {
    this.#prepare(sql).run(values);
  }

  row<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.#prepare(sql).get(values) as Row | undefined;
  }

  rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepare(sql).all(values) as Row[];
  }

  /** The result of a query that selects one number, `AS number`. */
  number(sql: string, ...values: Value[]): number {
    return this.row<{ number: number | null }>(sql, ...values)?.number ?? 0;
  }

  close(): void {
    this.#commit();
    this.#checkpoint();
    this.#statements.clear();
    this.#connection.close();
  }

  /** A commit costs as much as several writes, so a busy server waits for more to share it. */
  #scheduleCommit(): void {
    const wait = this.#busyUntil - performance.now();
    if (wait > 0) setTimeout(() => this.#commit(), wait);
    else setImmediate(() => this.#commit());
  }

  #commit(): void {
    const writes = this.#queue;
    this.#queue = [];
    if (writes.length === 0) return;
    if (writes.length > 1) this.#busyUntil = performance.now() + gatherMilliseconds;
    try {
      this.#requireOpen();
      this.#connection.exec('BEGIN IMMEDIATE');
      const outcomes = writes.map((write) => this.#attempt(write));
      this.#connection.exec('COMMIT');
      for (const settle of outcomes) settle();
    } catch (error) {
      for (const write of writes) write.reject(error);
      if (this.#connection.open && this.#connection.inTransaction)
        this.#connection.exec('ROLLBACK');
    }
  }

  #attempt(write: Write): () => void {
    this.#connection.exec('SAVEPOINT write');
    try {
      const settle = write.attempt();
      this.#connection.exec('RELEASE write');
      return settle;
    } catch (error) {
      // A full disk can end the whole transaction, and with it the writes before this one.
      if (!this.#connection.inTransaction) throw error;
      this.#connection.exec('ROLLBACK TO write; RELEASE write');
      return () => write.reject(error);
    }
  }

  #checkpoint(): void {
    this.row('PRAGMA wal_checkpoint(TRUNCATE)');
  }

  #prepare(sql: string): Libsql.Statement<unknown[]> {
    this.#requireOpen();
    const statement = this.#statements.get(sql) ?? this.#connection.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  /** libsql ends the process, rather than throwing, on some uses of a closed connection. */
  #requireOpen(): void {
    if (!this.#connection.open) throw new Error('The database is closed.');
  }
}
