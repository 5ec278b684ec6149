import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../core/input-error.ts';
import { relativeLocation } from '../video/locate-video.ts';
import type { Project } from './project.ts';
import { writeSnapshot } from './snapshot.ts';

export function refuseTakenPath(path: string): void {
  // A log without its file holds edits of a project that was moved, and SQLite would take it for the new one's.
  const taken = [path, `${path}-wal`].find((file) => existsSync(file));
  if (taken) throw new InputError(`${taken} already exists, and a project is never overwritten; choose a new name.`);
}

/** Writes a new project with the same content and history. It finds the videos where they are. */
export function copyProject({ database, path }: Pick<Project, 'database' | 'path'>, destination: string): void {
  refuseTakenPath(destination);
  writeSnapshot(database, destination, (copy) => moveLocations(copy, dirname(path), dirname(resolve(destination))));
}

function moveLocations(copy: Database, from: string, to: string): void {
  copy.function('moved', (json: string) => JSON.stringify(relativeLocation(to, resolve(from, JSON.parse(json)))));
  copy.exec(`UPDATE entries SET value = moved(value)
    WHERE key = 'location' AND json_type(value) = 'text' AND item IN (SELECT id FROM items WHERE kind = 'video')`);
}
