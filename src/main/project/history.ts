import { InputError, messageOf } from '../../core/input-error.ts';
import { entryText, storeEntryText } from './entries.ts';
import { type Project, transact } from './project.ts';

interface ItemState {
  name: string;
  deleted: number;
  revision: number;
  /** JSON. */
  details: string;
}

/** Each change is replaced by its opposite when it is applied, so undo and redo are one operation. */
type Change =
  | { item: number; state: ItemState }
  /** A splice of the entry's text, so that one keyframe in a long track costs a few bytes. No text is no entry. */
  | { item: number; key: string; at: number; remove: number; insert: string };

const STEPS_KEPT = 500;

/** The changes that make up one step of undo. */
export interface Edit {
  project: Project;
  /** Never used before, so it serves as the revision of whatever this step changes. */
  step: number;
  setItem(item: number, state: Partial<ItemState>): void;
  /** Undefined removes the entry. */
  setEntry(item: number, key: string, value: unknown): void;
  /** Makes an earlier step a part of this one, if it is the step just before. Call it before any change. */
  absorb(earlier: number): void;
}

/** Runs `change` as one transaction and one step of undo. */
export function edit<T>(project: Project, label: string, change: (edit: Edit) => T): T {
  const { database } = project;
  return transact(project, () => {
    const forgotten = dropSteps(project, 'undone');
    const step = Number(database.prepare("INSERT INTO history VALUES (NULL, ?, 0, '[]')").run(label).lastInsertRowid);
    const opposites: Change[] = [];
    const record = (one: Change): void => void opposites.unshift(apply(project, one));
    const result = change({
      project,
      step,
      absorb: (earlier) => void opposites.push(...takeStepBefore(project, step, earlier)),
      setItem: (item, state) => record({ item, state: { ...itemState(project, item), ...state } }),
      setEntry: (item, key, value) =>
        record({ item, key, ...splice(entryText(project, item, key), JSON.stringify(value) ?? '') }),
    });
    database.prepare('UPDATE history SET changes = ? WHERE id = ?').run(JSON.stringify(opposites), step);
    const expired = dropSteps(project, `id <= (SELECT id FROM history ORDER BY id DESC LIMIT 1 OFFSET ${STEPS_KEPT})`);
    purge(project, [...forgotten, ...expired]);
    return result;
  });
}

function takeStepBefore({ database }: Project, step: number, earlier: number): Change[] {
  const take = 'DELETE FROM history WHERE id = ? AND id = (SELECT max(id) FROM history WHERE id < ?) RETURNING changes';
  return JSON.parse(database.prepare<[number, number], string>(take).pluck().get(earlier, step) ?? '[]');
}

export type Direction = 'undo' | 'redo';

function nextStep({ database }: Project, direction: Direction): { id: number; label: string } | undefined {
  const which = direction === 'undo' ? 'NOT undone ORDER BY id DESC' : 'undone ORDER BY id';
  return database
    .prepare<[], { id: number; label: string }>(`SELECT id, label FROM history WHERE ${which} LIMIT 1`)
    .get();
}

export function nextLabel(project: Project, direction: Direction): string | undefined {
  return nextStep(project, direction)?.label;
}

/** Gives the label of the step that was undone or redone, if there was one. */
export function travel(project: Project, direction: Direction): string | undefined {
  const { database } = project;
  return transact(project, () => {
    const step = nextStep(project, direction);
    if (!step) return undefined;
    const changes: Change[] = JSON.parse(
      database.prepare('SELECT changes FROM history WHERE id = ?').pluck().get(step.id) as string,
    );
    const opposites = changes.map((change) => apply(project, change)).reverse();
    database
      .prepare('UPDATE history SET undone = NOT undone, changes = ? WHERE id = ?')
      .run(JSON.stringify(opposites), step.id);
    return step.label;
  });
}

/** Makes all edits final, and gives the space of deleted items back to the disk. */
export function forgetHistory(project: Project): void {
  transact(project, () => purge(project, dropSteps(project, 'true')));
  try {
    project.database.exec('VACUUM');
  } catch (error) {
    throw new InputError(
      `The edits are final, but ${project.path} could not be made smaller (${messageOf(error)}); that needs twice its size in free space for a moment.`,
    );
  }
}

/** Gives the items that those steps touched. */
function dropSteps({ database }: Project, condition: string): number[] {
  const dropped = database
    .prepare<[], string>(`DELETE FROM history WHERE ${condition} RETURNING changes`)
    .pluck()
    .all();
  return dropped.flatMap((changes) => (JSON.parse(changes) as Change[]).map(({ item }) => item));
}

/** A deleted item stays in the file for as long as some step could bring it back. */
function purge({ database }: Project, items: number[]): void {
  const remove = database.prepare(`DELETE FROM items WHERE id = ? AND deleted AND kind != 'project' AND id NOT IN
    (SELECT change.value ->> 'item' FROM history, json_each(history.changes) AS change)`);
  for (const item of new Set(items)) remove.run(item);
}

function apply(project: Project, change: Change): Change {
  const { database } = project;
  const { item } = change;
  if ('state' in change) {
    const state = itemState(project, item);
    database
      .prepare(
        'UPDATE items SET name = @name, deleted = @deleted, revision = @revision, details = @details WHERE id = @item',
      )
      .run({ ...change.state, item });
    return { item, state };
  }
  const { key, at, remove, insert } = change;
  const before = entryText(project, item, key);
  const after = before.slice(0, at) + insert + before.slice(at + remove);
  storeEntryText(project, item, key, after);
  return { item, key, at, remove: insert.length, insert: before.slice(at, at + remove) };
}

function itemState({ database }: Project, item: number): ItemState {
  return database.prepare('SELECT name, deleted, revision, details FROM items WHERE id = ?').get(item) as ItemState;
}

function splice(before: string, after: string): { at: number; remove: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let at = 0;
  while (at < shorter && before.charCodeAt(at) === after.charCodeAt(at)) at++;
  let tail = 0;
  while (
    at + tail < shorter &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  return { at, remove: before.length - at - tail, insert: after.slice(at, after.length - tail) };
}
