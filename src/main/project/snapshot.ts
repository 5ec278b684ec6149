import { renameSync, rmSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { InputError } from '../../core/input-error.ts';
import { fileFault } from '../files/file-fault.ts';
import { withConnection } from './connection.ts';

/** Writes the project as it is now into one file, which appears whole or not at all. `adjust` edits the copy. */
export function writeSnapshot(
  source: Database.Database,
  path: string,
  adjust?: (copy: Database.Database) => void,
): void {
  const draft = `${path}.part`;
  try {
    // Made here, because the system says better than SQLite why a file cannot be made.
    writeFileSync(draft, '');
    try {
      source.prepare('VACUUM INTO ?').run(draft);
      if (adjust) withConnection(draft, {}, adjust);
      renameSync(draft, path);
    } finally {
      for (const left of [draft, `${draft}-journal`]) rmSync(left, { force: true });
    }
  } catch (error) {
    if (error instanceof Database.SqliteError && /FULL|IOERR/.test(error.code))
      throw new InputError(`Cannot write ${path}; check that the drives are connected and have space.`);
    throw fileFault('write', path, error);
  }
}
