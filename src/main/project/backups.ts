// Rolling backups lie in the user's own folder, so that they outlive the project's drive and the project stays one file.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../core/input-error.ts';
import { fileFault } from '../files/file-fault.ts';
import { freePath, madeFolder } from '../files/user-folders.ts';
import { admit } from './admission.ts';
import { withConnection } from './connection.ts';
import { copyProject } from './copies.ts';
import { MIGRATIONS } from './migrations.ts';
import { projectFault } from './project-fault.ts';
import type { Project } from './project.ts';
import { writeSnapshot } from './snapshot.ts';

export interface Backup {
  path: string;
  /** The path of the project. */
  origin: string;
  /** Milliseconds since 1970. */
  time: number;
  bytes: number;
  items: number;
  /** What undo would call it. */
  lastEdit: string | null;
  /** Differs after any edit, undo or redo. */
  mark: string;
}

const LATEST_KEPT = 5;
const DAYS_KEPT = 7;
/** For one project. The two newest are kept whatever their size. */
const MOST_BYTES = 2e9;

const ORIGIN_FILE = 'project.txt';
const BACKUP_NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)\.footfall$/;

function folderFor(root: string, origin: string): string {
  const name = parse(origin).name.replace(/[^\p{L}\p{N} _-]/gu, '');
  return join(root, `${name.slice(0, 40)}-${createHash('sha256').update(origin).digest('hex').slice(0, 10)}`);
}

function summaryOf(database: Database): Pick<Backup, 'items' | 'lastEdit' | 'mark'> {
  const summary = `SELECT (SELECT count(*) FROM items WHERE NOT deleted) AS items,
    (SELECT label FROM history WHERE NOT undone ORDER BY id DESC) AS lastEdit,
    json_array((SELECT seq FROM sqlite_sequence WHERE name = 'history'), (SELECT total(undone) FROM history),
      (SELECT max(created) FROM items), (SELECT max(stamp) FROM entries)) AS mark`;
  return database.prepare(summary).get() as Backup;
}

/** What cannot be read is no backup, and is left out. */
function orNothing<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function backupsIn(folder: string): Backup[] {
  return orNothing(() => {
    const origin = readFileSync(join(folder, ORIGIN_FILE), 'utf8');
    const names = readdirSync(folder).filter((name) => BACKUP_NAME.test(name));
    return names.flatMap((name) =>
      orNothing(() => {
        const path = join(folder, name);
        const time = Date.parse(name.replace(BACKUP_NAME, '$1:$2:$3'));
        const summary = withConnection(path, { readonly: true }, summaryOf);
        return [{ path, origin, time, bytes: statSync(path).size, ...summary }];
      }),
    );
  });
}

/** Newest first: of one project, which need not exist any more, or of all. */
export function listBackups(root: string, project?: string): Backup[] {
  const folders = project
    ? [folderFor(root, resolve(project))]
    : orNothing(() => readdirSync(root).map((name) => join(root, name)));
  return folders.flatMap(backupsIn).sort((a, b) => b.time - a.time);
}

/** Does nothing if the project is empty, or as it was at its newest backup. */
export function backUp({ path, database }: Project, root: string, time = Date.now()): void {
  const { items, mark } = summaryOf(database);
  const [newest] = listBackups(root, path);
  if (items === 0 || mark === newest?.mark) return;
  const folder = folderFor(root, path);
  try {
    const drafts = readdirSync(madeFolder(folder)).filter((name) => name.includes('.part'));
    for (const left of drafts) rmSync(join(folder, left), { force: true });
    // Written once, so that a full disk cannot empty it.
    if (!newest) writeFileSync(join(folder, ORIGIN_FILE), path);
    writeSnapshot(database, join(folder, `${new Date(time).toISOString().replaceAll(':', '-')}.footfall`));
    for (const old of expired(listBackups(root, path))) rmSync(old.path, { force: true });
  } catch (error) {
    throw fileFault('write', folder, projectFault(path, error));
  }
}

/** All but the latest few, and the last of each of the latest days on which there was work. */
function expired(backups: Backup[]): Backup[] {
  const days = Map.groupBy(backups, ({ time }) => new Date(time).toDateString());
  const daily = [...days.values()].slice(0, DAYS_KEPT).map(([last]) => last);
  let bytes = 0;
  return backups.filter((backup, place) => {
    if (place >= LATEST_KEPT && !daily.includes(backup)) return true;
    bytes += backup.bytes;
    return place >= 2 && bytes > MOST_BYTES;
  });
}

/** Makes a new project of a backup, beside the old one or else in `otherFolder`, and gives its path. */
export function restoreBackup({ path, origin }: Backup, otherFolder: string): string {
  const restoreIn = (folder: string): string => {
    const destination = freePath(folder, `${parse(origin).name.slice(0, 60)} (restored)`, '.footfall');
    withConnection(path, { readonly: true }, (database) => copyProject({ database, path: origin }, destination));
    return destination;
  };
  try {
    admit(path, path, MIGRATIONS);
  } catch (error) {
    throw projectFault(path, error);
  }
  try {
    return restoreIn(dirname(origin));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return restoreIn(madeFolder(otherFolder));
  }
}
