import { createHash } from 'node:crypto';
import { COLOUR, DEFAULT_BEHAVIOURS } from '../../core/behaviour/behaviours.ts';
import { type Grouping, NO_GROUPING } from '../../core/behaviour/groups/grouping.ts';
import { NO_TAGS, setNamed, type TagSets } from '../../core/behaviour/tag-sets.ts';
import type { Behaviour } from '../../core/behaviour/tag.ts';
import type { Annotation, Item } from '../../core/project/item.ts';
import { readEntry } from './entries.ts';
import type { Edit } from './history.ts';
import type { Project } from './project.ts';

/** The row of `items` that holds the entries of the project as a whole. It is marked deleted, so no list shows it. */
const WHOLE_PROJECT = 0;
const DIGESTS = 'digests';

export function readBehaviours(project: Project): Behaviour[] {
  const stored = readEntry<Behaviour[]>(project, WHOLE_PROJECT, 'behaviours') ?? DEFAULT_BEHAVIOURS;
  // The project may be anyone's, and colours reach styles and reports.
  return stored.map((one) => (COLOUR.test(one.colour) ? one : { ...one, colour: '#8d95a1' }));
}

export function writeBehaviours(step: Edit, behaviours: readonly Behaviour[]): void {
  step.project.database
    .prepare("INSERT OR IGNORE INTO items VALUES (?, 'project', '', '', 0, 1, '{}')")
    .run(WHOLE_PROJECT);
  step.setEntry(WHOLE_PROJECT, 'behaviours', behaviours);
}

export function readTagSets(project: Project, item: number): TagSets {
  return readEntry<TagSets>(project, item, 'tags') ?? NO_TAGS;
}

export function writeTagSets(step: Edit, item: number, all: TagSets): void {
  const { tags } = setNamed(all);
  step.setEntry(item, 'tags', all);
  writeDigest(step, item, 'tags', tags.length > 0 ? tags : undefined);
}

export function readGrouping(project: Project, item: number): Grouping {
  return readEntry<Grouping>(project, item, 'grouping') ?? NO_GROUPING;
}

export function writeGrouping(step: Edit, item: number, grouping: Grouping): void {
  step.setEntry(item, 'grouping', grouping);
}

/** Notes what an annotation now holds, so that what was made from it can tell. Undefined is how it began. */
export function writeDigest(step: Edit, item: number, annotation: Annotation, content: unknown): void {
  const digest = content && createHash('sha256').update(JSON.stringify(content)).digest().readUIntBE(0, 6);
  step.setEntry(item, DIGESTS, { ...readEntry<object>(step.project, item, DIGESTS), [annotation]: digest });
}

export function readDigests({ database }: Project): Map<number, Item['digests']> {
  const select = 'SELECT id, value FROM items CROSS JOIN entries ON item = id AND key = ? WHERE NOT deleted';
  const rows = database.prepare<[string], [number, string]>(select).raw().all(DIGESTS);
  return new Map(rows.map(([item, json]) => [item, JSON.parse(json)]));
}
