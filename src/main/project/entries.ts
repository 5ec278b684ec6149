import { InputError } from '../../core/input-error.ts';
import { entryText } from './history.ts';
import type { Project } from './project.ts';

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
