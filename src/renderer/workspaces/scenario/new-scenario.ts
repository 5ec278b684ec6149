import { withGround } from '../../../core/scenario/editing/clipboard.ts';
import type { Scenario } from '../../../core/scenario/format.ts';
import { scenarioOf } from '../../../core/scenario/parse.ts';
import { call } from '../../state/api.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { edits } from '../../state/edits.ts';
import { nameFromPath } from '../../state/paths.ts';
import { project } from '../../state/project.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import FloorPlanDialog from './dialogs/FloorPlanDialog.svelte';

/** Seconds. A source never stops by itself, so a drawn scenario needs an end. */
const FIRST_DURATION = 120;

export function blankScenario(): Scenario {
  return scenarioOf({ duration: FIRST_DURATION });
}

/** Under the name that is wished for, or the next that is free. */
export async function addScenario(wish: string, scenario: Scenario): Promise<void> {
  const name = project.freeName('scenario', wish);
  await selection.showNew(await edits.inTurn(() => call('addScenario', { name, scenario })), 'scenario');
}

export const SCENARIO_FILE = /\.(json|wkt|dxf)$/i;

/** A scenario file, or a floor plan to start one from. */
export async function openScenarioFile(path: string): Promise<void> {
  if (!/\.(wkt|dxf)$/i.test(path)) return addScenario(nameFromPath(path), await call('readScenarioFile', { path }));
  const chosen = await dialogs.open(FloorPlanDialog, { path, hasGround: false });
  if (chosen) await addScenario(nameFromPath(path), withGround(blankScenario(), chosen.ground, false));
}
