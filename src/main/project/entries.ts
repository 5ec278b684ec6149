import { randomUUID } from 'node:crypto';
import { InputError } from '../../core/input-error.ts';
import { type Project, transact } from './project.ts';

/** The JSON of an entry; empty when there is none. */
export function entryText({ database }: Project, item: number, key: string): string {
  return (
    database
      .prepare<[number, string], string>('SELECT value FROM entries WHERE item = ? AND key = ?')
      .pluck()
      .get(item, key) ?? ''
  );
}

export function storeEntryText({ database }: Project, item: number, key: string, text: string): void {
  if (text) database.prepare('INSERT OR REPLACE INTO entries VALUES (?, ?, ?, ?)').run(item, key, randomUUID(), text);
  else database.prepare('DELETE FROM entries WHERE item = ? AND key = ?').run(item, key);
}

/** Entries are the parts of an item that the user edits: JSON, written through `Edit.setEntry`. */
export function readEntry<T>(project: Project, item: number, key: string): T | undefined {
  const text = entryText(project, item, key);
  return text ? JSON.parse(text) : undefined;
}

export function requireEntry<T>(project: Project, item: number, key: string): T {
  const value = readEntry<T>(project, item, key);
  if (value === undefined)
    throw new InputError(`The project ${project.path} lacks a ${key} that it lists; restore a copy of it.`);
  return value;
}

/** Each key with a stamp that is new after every write, so that a reader can fetch only what changed. */
export function entryStamps({ database }: Project, item: number): Map<string, string> {
  return new Map(
    database.prepare<[number], [string, string]>('SELECT key, stamp FROM entries WHERE item = ?').raw().all(item),
  );
}

/** For an entry that no `Edit` ever touches, because it is no part of the user's work: where a video lies, say. */
export function writeEntryWithoutUndo(project: Project, item: number, key: string, value: unknown): void {
  transact(project, () => storeEntryText(project, item, key, JSON.stringify(value)));
}
