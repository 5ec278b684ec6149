import { readWkt } from '../../core/formats/wkt.ts';
import { replayScenario } from '../../core/scenario/replay.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { parseFile } from '../files/read-text.ts';
import { requireEntry } from '../project/entries.ts';
import type { Item } from '../../core/project/item.ts';
import { addItem, findItem, type Naming, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';

export interface ReplayRequest extends Naming {
  recording: Reference;
  /** A WKT file that replaces the recording's walls and obstacles. */
  floorPath?: string;
}

export function createReplay(
  project: Project,
  { name, replace, recording, floorPath }: ReplayRequest,
): Item<'scenario'> {
  const source = loadRecording(project, recording);
  const scenario = replayScenario(source.recording);
  if (floorPath) {
    const { floor, obstacles } = parseFile(floorPath, (text) => readWkt(text));
    Object.assign(scenario, { obstacles, floor: floor.length ? floor : undefined });
  }
  const details = { agents: scenario.agents.length, obstacles: scenario.obstacles.length };
  const inputs = [{ role: 'replay' as const, item: source.item }];
  return addItem(project, { kind: 'scenario', name, replace, details, inputs }, (id, edit) =>
    edit.setEntry(id, 'scenario', scenario),
  );
}

export function loadScenario(project: Project, reference: Reference): { item: Item<'scenario'>; scenario: Scenario } {
  const item = findItem(project, reference, ['scenario']);
  return { item, scenario: requireEntry(project, item.id, 'scenario') };
}
