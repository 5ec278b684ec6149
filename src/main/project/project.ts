import { accessSync, constants, copyFileSync, chmodSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../core/input-error.ts';
import { fileFault } from '../files/file-fault.ts';
import { admit, APPLICATION_ID, checkHeader, formatOf, logOf } from './admission.ts';
import { connect, PATIENCE, withConnection } from './connection.ts';
import { MIGRATIONS } from './migrations.ts';
import { notAProject, projectFault } from './project-fault.ts';
import { writeSnapshot } from './snapshot.ts';

/** An open project file. Only this folder touches `database`. */
export interface Project {
  path: string;
  database: Database;
  format: number;
  /** Then `database` is a passing copy, because SQLite writes beside a file even to read it. */
  isReadOnly: boolean;
  /** What `path` led to when it was opened. */
  identity?: string;
  /** The write-ahead log. */
  log?: string;
}

const openHere = new Set<Project>();

export function openProject(given: string, { create = false, migrations = MIGRATIONS } = {}): Project {
  const path = resolve(given);
  const exists = existsSync(path);
  if (!exists && !create)
    throw new InputError(`There is no project at ${path}; check the path, or import a recording to create it.`);
  if (!existsSync(dirname(path))) throw new InputError(`The folder ${dirname(path)} does not exist; create it first.`);
  if (exists && statSync(path).isDirectory()) throw new InputError(`${path} is a folder; choose a .footfall file.`);
  if (exists && !statSync(path).isFile()) throw notAProject(path);

  let file = path;
  let database: Database | undefined;
  try {
    if (exists && !isOpenHere(path)) checkHeader(path);
    if (exists && !isWritable(path)) copyForReading(path, (file = passingPath()));
    const found = exists ? admit(file, path, migrations) : 0;
    if (found === 0 && !create) throw notAProject(path);
    database = connect(file);
    const project: Project = { path, database, format: migrations.length, isReadOnly: file !== path };
    // Most of a project is long blobs, which are written sooner in large pages.
    if (found === 0) database.pragma('page_size = 16384');
    database.pragma('synchronous = FULL');
    if (found < project.format) migrate(project, migrations);
    // The write-ahead log lets the app read while a command writes. It is folded into the file on closing.
    const hasLog = database.pragma('journal_mode = WAL', { simple: true }) === 'wal';
    database.pragma('foreign_keys = ON');
    // The first read makes the log.
    formatOf(database, path, project.format);
    if (!project.isReadOnly)
      Object.assign(project, { identity: identityOf(path), log: hasLog ? logOf(path) : undefined });
    openHere.add(project);
    return project;
  } catch (error) {
    database?.close();
    if (file !== path) rmSync(dirname(file), { recursive: true, force: true });
    throw fileFault('read', path, projectFault(path, error));
  }
}

/** Gives a warning if the file could not be left complete in itself. */
export function closeProject(project: Project): string | undefined {
  if (!openHere.delete(project)) return undefined;
  // SQLite does this itself on closing, but not for a file that was moved, and it keeps quiet if it fails.
  const { warning } = foldLog(project);
  project.database.close();
  if (project.isReadOnly) rmSync(dirname(project.database.name), { recursive: true, force: true });
  return warning;
}

function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Windows lets nobody replace an open file, and some of its drives number a file anew as it grows.
    return process.platform === 'win32' ? path : `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

function isOpenHere(path: string): boolean {
  const identity = identityOf(path);
  return [...openHere].some((project) => project.identity === identity);
}

function isWritable(path: string): boolean {
  try {
    for (const place of [path, dirname(logOf(path))]) accessSync(place, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function passingPath(): string {
  return join(mkdtempSync(join(tmpdir(), 'footfall-reading-')), 'project');
}

function copyForReading(path: string, copy: string): void {
  const pairs = [[path, copy], ...(existsSync(logOf(path)) ? [[logOf(path), `${copy}-wal`]] : [])];
  for (const [from, to] of pairs) {
    try {
      copyFileSync(from, to, constants.COPYFILE_FICLONE);
    } catch (error) {
      throw fileFault('write', to, error);
    }
    chmodSync(to, 0o600);
  }
}

function migrate({ path, database, format, isReadOnly }: Project, migrations: readonly string[]): void {
  database
    .transaction(() => {
      // Asked again under the lock: another process may have got here first.
      const found = formatOf(database, path, format);
      if (found === format) return;
      // Through a second connection, because one that is in a transaction cannot copy.
      if (found > 0 && !isReadOnly)
        withConnection(path, { readonly: true }, (reader) => writeSnapshot(reader, `${path}.format-${found}.backup`));
      for (const step of migrations.slice(found)) database.exec(step);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${format}`);
    })
    .immediate();
}

/** POSIX goes on accepting writes to a file that has been deleted or moved, where nobody would find them. */
export function displacement({ path, identity, log, isReadOnly }: Project): string | undefined {
  if (isReadOnly) return undefined;
  const now = identityOf(path);
  if (now === undefined)
    return `The project ${path} is no longer there, so nothing more can be saved; put it or its drive back, or use "Save the project as".`;
  if (now !== identity || (log && !existsSync(log)))
    return `The project ${path} was replaced or disturbed while it was open, so nothing more can be saved; open it again, or use "Save the project as".`;
  return undefined;
}

export function checkWritable(project: Project): void {
  const fault = project.isReadOnly
    ? `The project ${project.path} is read-only, so it was not changed; copy it to a folder of your own, or use "Save the project as".`
    : displacement(project);
  if (fault) throw new InputError(fault);
}

/** All of `change` happens, or none of it. Once this returns, it is on the disk. */
export function transact<T>(project: Project, change: () => T): T {
  const { path, database } = project;
  checkWritable(project);
  try {
    return database
      .transaction(() => {
        // A newer Footfall may have migrated the file since it was opened.
        formatOf(database, path, project.format);
        const result = change();
        // Again, because a large change takes a while.
        checkWritable(project);
        return result;
      })
      .immediate();
  } catch (error) {
    throw projectFault(path, error);
  }
}

/** Moves the edits from the log into the file, as far as that is possible without waiting for another process. */
export function foldLog({ path, database, log }: Project): { isDone: boolean; warning?: string } {
  if (!log) return { isDone: true };
  try {
    database.pragma('busy_timeout = 0');
    return { isDone: database.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0 };
  } catch {
    return {
      isDone: false,
      warning: `The disk of ${path} is full or failing, so its latest edits are only in ${log}; keep the two together until the project has been opened and closed on a disk with space.`,
    };
  } finally {
    database.pragma(`busy_timeout = ${PATIENCE}`);
  }
}

/** Differs from the last call whenever this or another process has changed the file, or it has become unreadable. */
export function changeMark({ database }: Project): string {
  try {
    return `${database.pragma('data_version', { simple: true })}:${database.prepare('SELECT total_changes()').pluck().get()}`;
  } catch {
    return 'unreadable';
  }
}
