// What a file must pass before anything is written to it, or beside it.
import { closeSync, existsSync, openSync, readSync, realpathSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../core/input-error.ts';
import { withConnection } from './connection.ts';
import { damagedProject, notAProject } from './project-fault.ts';

/** "FTFL" */
export const APPLICATION_ID = 0x4654464c;
/** Bytes into SQLite's header. */
const APPLICATION_ID_AT = 68;

/** SQLite follows links, and keeps its write-ahead log beside the real file. */
export function logOf(file: string): string {
  return `${realpathSync(file)}-wal`;
}

/**
 * Read without SQLite, which would finish another program's interrupted writes. Never call it on a file that this
 * process has open: on POSIX, closing any descriptor of a file drops all of the process's locks on it.
 */
export function checkHeader(path: string): void {
  const header = Buffer.alloc(APPLICATION_ID_AT + 4);
  const descriptor = openSync(path, 'r');
  try {
    const isEmpty = readSync(descriptor, header, 0, header.length, 0) === 0;
    if (!isEmpty && header.readUInt32BE(APPLICATION_ID_AT) !== APPLICATION_ID) throw notAProject(path);
  } finally {
    closeSync(descriptor);
  }
}

export function formatOf(database: Database, path: string, newest: number): number {
  const format = database.pragma('user_version', { simple: true }) as number;
  if (format <= newest) return format;
  throw new InputError(
    `${path} has format ${format}, and this Footfall reads up to ${newest}; update Footfall to open it.`,
  );
}

/** Gives the format of a whole project that holds only our own tables, or 0 for a blank file. `path` is for messages. */
export function admit(file: string, path: string, migrations: readonly string[]): number {
  // A writing connection folds a log that it finds into the file, and a reading one leaves behind a log that it makes.
  return withConnection(file, { readonly: existsSync(logOf(file)) }, (database) =>
    database.transaction(() => {
      const format = formatOf(database, path, migrations.length);
      if (format < 0) throw damagedProject(path);
      checkSchema(database, path, migrations.slice(0, format));
      if (format > 0 && !isWhole(database)) throw damagedProject(path);
      return format;
    })(),
  );
}

/** The name of each table, index, view and trigger, by its definition. The statistics that ANALYZE leaves are inert. */
function schemaOf(database: Database): Map<string, string> {
  const rows = database.prepare<[], [string | null, string]>('SELECT sql, name FROM sqlite_schema').raw().all();
  return new Map(
    rows
      .filter(([sql]) => !/^CREATE TABLE sqlite_stat\d\([a-z,]+\)$/.test(sql ?? ''))
      .map(([sql, name]) => [String(sql ?? name).replace(/\s+/g, ' '), name]),
  );
}

/** A trigger, a view, a check or an index is a program that SQLite would run for whoever made the file. */
function checkSchema(database: Database, path: string, steps: readonly string[]): void {
  const expected = withConnection(':memory:', {}, (blank) => schemaOf(blank.exec(steps.join(';\n'))));
  const found = schemaOf(database);
  for (const [definition, name] of found) {
    if (expected.has(definition)) continue;
    throw new InputError(
      `${path} defines ${JSON.stringify(String(name).slice(0, 40))} in a way that Footfall does not, so it was not opened; undo that change to its schema, or use an unchanged copy.`,
    );
  }
  if (found.size < expected.size) throw damagedProject(path);
}

const SPOILT_JSON = `SELECT 1 FROM items WHERE NOT json_valid(details)
  UNION ALL SELECT 1 FROM entries WHERE NOT json_valid(value)
  UNION ALL SELECT 1 FROM history WHERE NOT json_valid(changes)`;

function isWhole(database: Database): boolean {
  return database.pragma('integrity_check(1)', { simple: true }) === 'ok' && !database.prepare(SPOILT_JSON).get();
}
