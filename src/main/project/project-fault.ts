import Database from 'better-sqlite3';
import { InputError } from '../../core/input-error.ts';

export function notAProject(path: string): InputError {
  return new InputError(`${path} is not a Footfall project; choose a .footfall file, or import this one as tracks.`);
}

export function damagedProject(path: string): InputError {
  return new InputError(
    `The project ${path} is damaged; use a copy of it, or "Restore a backup" ("footfall backups" lists them).`,
  );
}

const CAUSES: [RegExp, string][] = [
  [/FULL/, 'was not changed, because the disk is full; free some space and try again'],
  [/READONLY|CANTOPEN|PERM/, 'cannot be written; check its permissions, or copy it to a folder of your own'],
  [/BUSY|LOCKED/, 'is locked by another program; let that finish and try again'],
  [/IOERR.*READ/, 'cannot be read; check that its drive is connected'],
  [/IOERR/, 'was not changed, because writing failed; check that its drive is connected and has space'],
];

/** Puts an SQLite error into words. Any other error is given back as it is. */
export function projectFault(path: string, error: unknown): unknown {
  if (error instanceof TypeError && error.message === 'The database connection is not open')
    return new InputError('The project was closed before this was done; open it and try again.');
  if (!(error instanceof Database.SqliteError)) return error;
  if (/CORRUPT|NOTADB/.test(error.code)) return damagedProject(path);
  const cause = CAUSES.find(([code]) => code.test(error.code))?.[1];
  return cause ? new InputError(`The project ${path} ${cause}.`) : error;
}
