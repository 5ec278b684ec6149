import { type FloorPlanOptions, withFloorPlan } from '../../core/formats/floor-plan.ts';
import type { Item } from '../../core/project/item.ts';
import { isVehicle, pluralOf } from '../../core/scenario/bodies.ts';
import type { Problem } from '../../core/scenario/check.ts';
import type { Scenario } from '../../core/scenario/format.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { replayScenario } from '../../core/scenario/replay.ts';
import { summariseScenario } from '../../core/scenario/summary.ts';
import { hasExamplesOf, populationsInUse } from '../../core/simulation/suitability.ts';
import { kindOf } from '../../core/trajectories/kinds.ts';
import { parseFile } from '../files/read-text.ts';
import { requireEntry } from '../project/entries.ts';
import { addItem, findItem, listItems, type Naming, type NewItem, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';

/** A scenario that is yet to be stored, with the items that it was made from. */
export interface Draft {
  scenario: Scenario;
  inputs?: NewItem<'scenario'>['inputs'];
}

export interface ScenarioRequest extends Naming, FloorPlanOptions {
  /** A WKT or DXF file that replaces the floor and the obstacles. */
  floorPath?: string;
}

/** `notes` say how the floor plan was read. */
export function createScenario(
  project: Project,
  { scenario: drafted, inputs }: Draft,
  { name, replace, floorPath, ...planOptions }: ScenarioRequest,
): { item: Item<'scenario'>; scenario: Scenario; notes: string[] } {
  const { scenario, notes } = floorPath
    ? withFloorFile(drafted, floorPath, planOptions)
    : { scenario: drafted, notes: [] };
  const item = addItem(
    project,
    { kind: 'scenario', name, replace, details: summariseScenario(scenario), inputs },
    (id, edit) => edit.setEntry(id, 'scenario', scenario),
  );
  return { item, scenario, notes };
}

function withFloorFile(
  scenario: Scenario,
  path: string,
  options: FloorPlanOptions,
): { scenario: Scenario; notes: string[] } {
  return parseFile(path, (text, notes) => ({ scenario: withFloorPlan(scenario, text, options, notes), notes }));
}

/** Vehicles of which no graph in the project has examples, so that no run could be made as it stands. */
export function kindsWithoutExamples(project: Project, scenario: Scenario): Problem[] {
  const seen = listItems(project).flatMap((item) => (item.kind === 'graph' ? [item.details.secondsByKind ?? {}] : []));
  return populationsInUse(scenario)
    .filter((population) => isVehicle(population) && !seen.some((seconds) => hasExamplesOf(population, seconds)))
    .map((population) => ({
      severity: 'error',
      sentence: `No graph has examples for the population "${population.name}"; build one from a recording of ${pluralOf(kindOf(population)).toLowerCase()}, or from the one that footfall synthetic-traffic adds.`,
      element: population.id,
    }));
}

export function draftReplay(project: Project, reference: Reference): Draft {
  const { item, recording } = loadRecording(project, reference);
  return { scenario: replayScenario(recording), inputs: [{ role: 'replay', item }] };
}

export function createReplay(
  project: Project,
  { recording, ...request }: ScenarioRequest & { recording: Reference },
): Item<'scenario'> {
  return createScenario(project, draftReplay(project, recording), request).item;
}

export function loadScenario(project: Project, reference: Reference): { item: Item<'scenario'>; scenario: Scenario } {
  const item = findItem(project, reference, ['scenario']);
  return { item, scenario: parseScenario(requireEntry(project, item.id, 'scenario')) };
}
