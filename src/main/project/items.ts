import { InputError } from '../../core/input-error.ts';
import { readDigests } from './annotations.ts';
import { type Edit, edit } from './history.ts';
import {
  type Annotation,
  ANNOTATIONS,
  type Details,
  type Input,
  isKind,
  type Item,
  type Kind,
  namesakeKinds,
} from '../../core/project/item.ts';
import { checkWritable, type Project } from './project.ts';

type ItemRow = Omit<Item, 'details' | 'inputs'> & { details: string };
/** A row whose role is an annotation says that this was used too, and holds its digest as the revision. */
type InputRow = Omit<Input, 'role'> & { role: Input['role'] | Annotation; item: number; revision: number };

const isAnnotation = (role: string): role is Annotation => (ANNOTATIONS as readonly string[]).includes(role);

const LONGEST_NAME = 200;

/** Oldest first, so that an item's inputs come before it. */
export function listItems(project: Project): Item[] {
  const { database } = project;
  const [digests, rows, inputRows] = database.transaction((): [Map<number, Item['digests']>, ItemRow[], InputRow[]] => [
    readDigests(project),
    database
      .prepare<[], ItemRow>(
        'SELECT id, kind, name, created, revision, details FROM items WHERE NOT deleted ORDER BY id',
      )
      .all(),
    database
      .prepare<[], InputRow>('SELECT item, role, input AS id, name, revision FROM inputs ORDER BY item, position')
      .all(),
  ])();
  const inputsOf = Map.groupBy(inputRows, (input) => input.item);
  const items = new Map<number, Item>();
  for (const row of rows) {
    const used = inputsOf.get(row.id) ?? [];
    const inputs = used.flatMap(({ role, id, name }) =>
      isAnnotation(role) ? [] : [{ role, id, name: items.get(id)?.name ?? name }],
    );
    const outOfDate = used.map((input) => staleness(input, items.get(input.id))).find(Boolean);
    items.set(row.id, { ...row, digests: digests.get(row.id), details: JSON.parse(row.details), inputs, outOfDate });
  }
  return [...items.values()];
}

/** The first input in that role which was deleted or replaced. */
export function lostInputOf(project: Project, { inputs }: Item, role: Input['role']): Input | undefined {
  const present = new Set(listItems(project).map(({ id }) => id));
  return inputs.find((input) => input.role === role && !present.has(input.id));
}

/** The name of an input that is gone or was itself edited. What that input was made from does not count. */
export function changedInputOf(project: Project, item: number): string | undefined {
  return project.database
    .prepare<[number, string], string>(
      `SELECT inputs.name FROM inputs LEFT JOIN items ON items.id = inputs.input AND NOT items.deleted
       WHERE inputs.item = ? AND role NOT IN (SELECT value FROM json_each(?)) AND items.revision IS NOT inputs.revision`,
    )
    .pluck()
    .get(item, JSON.stringify(ANNOTATIONS));
}

function staleness(used: InputRow, now: Item | undefined): string | undefined {
  if (!now) return `"${used.name}" was deleted or replaced`;
  if (isAnnotation(used.role))
    return (now.digests?.[used.role] ?? 0) === used.revision
      ? undefined
      : `the ${used.role} of "${now.name}" have changed`;
  return now.revision === used.revision ? now.outOfDate : `"${now.name}" has changed`;
}

/** By name, as on the command line, or by id, as in the app. */
export type Reference = string | number;

export function findItem<K extends Kind>(project: Project, reference: Reference, kinds: readonly K[]): Item<K> {
  const candidates = listItems(project).filter((item) => isKind(item, kinds)) as Item<K>[];
  const found = candidates.find(
    ({ id, name }) => id === reference || (name === cleanName(String(reference)) && typeof reference === 'string'),
  );
  if (found) return found;
  const what = kinds.length > 3 ? 'item' : kinds[0];
  if (typeof reference === 'number') throw new InputError(`That ${what} is no longer in the project; choose another.`);
  const names = candidates.slice(0, 12).map(({ name }) => `"${name}"`);
  throw new InputError(
    `There is no ${what} named "${reference}"; ${names.length ? `choose from ${names.join(', ')}` : 'the project has none yet'}.`,
  );
}

export interface Naming {
  name: string;
  /** Deletes an item that already has the name, in the same step of undo. */
  replace?: boolean;
}

/** An item that goes into another. A change of its tags or groups outdates only what `uses` them. */
export interface Use<Known = Pick<Item, 'id' | 'name' | 'revision' | 'digests'>> {
  role: Input['role'];
  item: Known;
  uses?: Annotation[];
}

export interface NewItem<K extends Kind> extends Naming {
  kind: K;
  details: Details[K];
  /** As they were when the work began. */
  inputs?: Use[];
}

/** `fill` writes the content, in the same transaction. */
export function addItem<K extends Kind>(
  project: Project,
  item: NewItem<K>,
  fill: (id: number, edit: Edit) => void,
): Item<K> {
  const { database } = project;
  const { kind, details, inputs = [] } = item;
  const name = cleanName(item.name);
  return edit(project, `add ${kind} "${name}"`, (step) => {
    const replaced = checkName(project, kind, item);
    if (replaced) step.setItem(replaced.id, { deleted: 1 });
    const insert = database.prepare('INSERT INTO items VALUES (NULL, ?, ?, ?, ?, 1, ?)');
    const id = Number(
      insert.run(kind, name, new Date().toISOString(), step.step, JSON.stringify(details)).lastInsertRowid,
    );
    const rows = inputs.flatMap(({ role, item: used, uses = [] }) => [
      { ...used, role },
      ...uses.map((annotation) => ({ ...used, role: annotation, revision: used.digests?.[annotation] ?? 0 })),
    ]);
    rows.forEach((used, position) =>
      database
        .prepare('INSERT INTO inputs VALUES (?, ?, ?, ?, ?, ?)')
        .run(id, position, used.role, used.id, used.name, used.revision),
    );
    fill(id, step);
    step.setItem(id, { deleted: 0 });
    return findItem(project, id, [kind]);
  });
}

/** `follow` makes the other changes that the new name needs. */
export function renameItem(
  project: Project,
  item: Item,
  name: string,
  follow?: (edit: Edit, name: string) => void,
): void {
  if (cleanName(name) === item.name) return;
  edit(project, `rename "${item.name}"`, (step) => {
    checkName(project, item.kind, { name });
    step.setItem(item.id, { name: cleanName(name) });
    follow?.(step, cleanName(name));
  });
}

export function deleteItem(project: Project, item: Item): void {
  edit(project, `delete "${item.name}"`, (step) => step.setItem(item.id, { deleted: 1 }));
}

function cleanName(name: string): string {
  return name.trim().normalize('NFC');
}

export function checkNameText(name: string): void {
  const clean = cleanName(name);
  if (!clean || clean.length > LONGEST_NAME || /\p{Cc}/u.test(clean)) {
    throw new InputError(`A name needs 1 to ${LONGEST_NAME} characters on one line; give another.`);
  }
}

/** Throws unless an item of that name can be saved, and gives the item that it would replace. Call it before long work, too. */
export function checkName(project: Project, kind: Kind, { name, replace }: Naming): Item | undefined {
  checkNameText(name);
  checkWritable(project);
  const taken = listItems(project).find(
    (item) => item.name === cleanName(name) && namesakeKinds(kind).includes(item.kind),
  );
  if (taken && !(replace && taken.kind === kind))
    throw new InputError(`There is already a ${taken.kind} named "${taken.name}"; choose another name.`);
  return taken;
}
