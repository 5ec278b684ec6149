import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { InputError } from '../../core/input-error.ts';
import { MIGRATIONS } from './migrations.ts';

/** An open project file. Only this folder touches `database`. */
export interface Project {
  path: string;
  database: Database.Database;
}

/** "FTFL" */
const APPLICATION_ID = 0x4654464c;
/** Milliseconds to wait while another process writes. */
const PATIENCE = 30_000;

export function openProject(given: string, { create = false, migrations = MIGRATIONS } = {}): Project {
  const path = resolve(given);
  if (!existsSync(path)) {
    if (!create)
      throw new InputError(`There is no project at ${path}; check the path, or import a recording to create it.`);
    if (!existsSync(dirname(path)))
      throw new InputError(`The folder ${dirname(path)} does not exist; create it first.`);
  } else if (statSync(path).isDirectory()) throw new InputError(`${path} is a folder; choose a .footfall file.`);

  let database: Database.Database | undefined;
  try {
    database = new Database(path, { timeout: PATIENCE });
    const project = { path, database };
    migrate(project, migrations, create);
    // The write-ahead log lets the app read while a command writes. It is folded into the file on closing.
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    return project;
  } catch (error) {
    database?.close();
    throw projectFault(path, error);
  }
}

export function closeProject({ database }: Project): void {
  database.close();
}

/** Nothing is written until the file is known to be ours and no newer than we are. */
function migrate({ path, database }: Project, migrations: readonly string[], create: boolean): void {
  const versionOf = (): number => {
    const version = database.pragma('user_version', { simple: true }) as number;
    const isBlank = version === 0 && !database.prepare('SELECT 1 FROM sqlite_schema').get();
    if (!(isBlank && create) && database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
      throw notAProject(path);
    if (version > migrations.length) {
      throw new InputError(
        `${path} has format ${version}, and this Footfall reads up to ${migrations.length}; update Footfall to open it.`,
      );
    }
    return version;
  };
  const found = database.transaction(versionOf)();
  if (found === migrations.length) return;
  const backup = `${path}.format-${found}.backup`;
  if (found > 0 && !existsSync(backup)) database.prepare('VACUUM INTO ?').run(backup);
  database
    .transaction(() => {
      // Asked again under the lock: another process may have got here first.
      for (const step of migrations.slice(versionOf())) database.exec(step);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}

function notAProject(path: string): InputError {
  return new InputError(`${path} is not a Footfall project; choose a .footfall file, or import this one as tracks.`);
}

const CAUSES: [RegExp, string][] = [
  [/CORRUPT/, 'is damaged; restore a copy of it'],
  [/FULL/, 'cannot grow because the disk is full; free some space and try again'],
  [/READONLY|CANTOPEN|PERM/, 'cannot be written; check its permissions, or copy it to a folder of your own'],
  [/BUSY|LOCKED/, 'is locked by another program; let that finish and try again'],
  [/IOERR/, 'cannot be reached; check that its drive is connected and has space'],
];

/** Puts an SQLite error into words. Any other error is given back as it is. */
export function projectFault(path: string, error: unknown): unknown {
  if (!(error instanceof Database.SqliteError)) return error;
  if (error.code === 'SQLITE_NOTADB') return notAProject(path);
  const cause = CAUSES.find(([code]) => code.test(error.code))?.[1];
  return cause ? new InputError(`The project ${path} ${cause}.`) : error;
}

/** All of `change` happens, or none of it. */
export function transact<T>({ path, database }: Project, change: () => T): T {
  try {
    return database.transaction(change).immediate();
  } catch (error) {
    throw projectFault(path, error);
  }
}

/** Differs from the last call whenever this or another process has changed the file. */
export function changeMark({ database }: Project): string {
  return `${database.pragma('data_version', { simple: true })}:${database.prepare('SELECT total_changes()').pluck().get()}`;
}
