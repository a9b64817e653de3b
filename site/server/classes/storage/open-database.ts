import { closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type Libsql from 'libsql';
import { errorCode, UserError } from '../../user-error.ts';
import { Database } from './database.ts';
import { migrations } from './migrations.ts';
import { loadSqliteDriver } from './sqlite-driver.ts';

export const databaseFile = 'classes.db';

/** "DILB", which tells this file from any other program's SQLite file. */
const applicationId = 0x44494c42;

/** Opens, creates or upgrades the database in a folder. Without a folder, it lives in memory. */
export function openDatabase(directory: string | undefined, maximumBytes: number): Database {
  // First, so that no empty database is left behind if there is no driver.
  loadSqliteDriver();
  const path = directory === undefined ? ':memory:' : createFile(directory);
  return connect(path, (connection) => {
    const version = schemaVersion(connection, path);
    connection.exec(`
      PRAGMA journal_mode = WAL;
      PRAGMA synchronous = FULL;
      PRAGMA temp_store = MEMORY;
      PRAGMA secure_delete = ON;`);
    // Rebuilding a table must not delete the rows that refer to it, and a full file must upgrade too.
    connection.exec(`
      PRAGMA foreign_keys = OFF;
      BEGIN IMMEDIATE;
      ${migrations.slice(version).join('\n')}
      PRAGMA application_id = ${applicationId};
      PRAGMA user_version = ${migrations.length};
      COMMIT;
      PRAGMA foreign_keys = ON;
      PRAGMA max_page_count = ${Math.floor(maximumBytes / pragma(connection, 'page_size'))};`);
    return new Database(connection);
  });
}

/** Writes a consistent copy, also while a server is using the database. */
export function backUpDatabase(directory: string, destination: string): void {
  const path = resolve(directory, databaseFile);
  if (!existsSync(path)) {
    throw new UserError(`There is no ${path}. Name the server's data folder with --data.`);
  }
  if (existsSync(destination)) throw new UserError(`${destination} exists. Choose a new name.`);
  const partial = resolve(`${destination}.${process.pid}.partial`);
  connect(path, (connection) => {
    schemaVersion(connection, path);
    try {
      closeSync(openSync(partial, 'wx', 0o600));
      connection.prepare('VACUUM INTO ?').run([partial]);
      renameSync(partial, destination);
    } catch (cause) {
      if (existsSync(partial)) rmSync(partial);
      throw new UserError(`Cannot write ${destination} (${errorCode(cause)}).`, { cause });
    }
    connection.close();
  });
}

function createFile(directory: string): string {
  const folder = resolve(directory);
  try {
    // Learners' names and code are nobody else's business on a shared machine.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const path = join(folder, databaseFile);
    // Closing any handle on a file drops this process's locks on it, so leave an old file alone.
    if (!existsSync(path)) closeSync(openSync(path, 'wx', 0o600));
    return path;
  } catch (cause) {
    throw new UserError(
      `Cannot write to the data folder ${folder} (${errorCode(cause)}). Choose another with --data.`,
      { cause },
    );
  }
}

function connect<Result>(path: string, use: (connection: Libsql.Database) => Result): Result {
  let connection: Libsql.Database | undefined;
  try {
    const Connection = loadSqliteDriver();
    connection = new Connection(path);
    // On macOS a plain fsync leaves the data in the drive's cache. Other systems ignore these two.
    connection.exec(`
      PRAGMA fullfsync = ON;
      PRAGMA checkpoint_fullfsync = ON;
      PRAGMA busy_timeout = 5000;`);
    return use(connection);
  } catch (cause) {
    connection?.close();
    if (cause instanceof UserError) throw cause;
    const damaged = /NOTADB|CORRUPT/.test(errorCode(cause) ?? '');
    const problem = damaged
      ? `${path} is damaged or is not a database. Restore a backup, or move the file away.`
      : `Cannot write to ${path} (${(cause as Error).message}). Choose another data folder with --data.`;
    throw new UserError(problem, { cause });
  }
}

function schemaVersion(connection: Libsql.Database, path: string): number {
  const isEmpty = pragma(connection, 'schema_version') === 0;
  if (!isEmpty && pragma(connection, 'application_id') !== applicationId) {
    throw new UserError(`${path} belongs to another program. Choose another folder with --data.`);
  }
  const version = pragma(connection, 'user_version');
  if (version > migrations.length) {
    throw new UserError(
      `${path} is from a newer DI Lab: its format is ${version}, and this one reads up to ${migrations.length}. Upgrade DI Lab. The file has not been changed.`,
    );
  }
  return version;
}

function pragma(connection: Libsql.Database, name: string): number {
  return Number((connection.prepare(`PRAGMA ${name}`).get() as Record<string, unknown>)[name]);
}
