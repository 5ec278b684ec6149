import { InputError } from '../../core/input-error.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { summariseScenario } from '../../core/scenario/summary.ts';
import { edit } from '../project/history.ts';
import { findItem } from '../project/items.ts';
import type { Project } from '../project/project.ts';

export interface ScenarioEdit {
  item: number;
  /** The revision that the edit was made to. */
  revision: number;
  /** For Undo. */
  label: string;
  scenario: unknown;
}

/** Gives the new revision. */
export function saveScenario(project: Project, { item, revision, label, scenario: written }: ScenarioEdit): number {
  const scenario = parseScenario(written);
  return edit(project, label, (step) => {
    if (findItem(project, item, ['scenario']).revision !== revision)
      throw new InputError('The scenario was changed elsewhere just now, so this edit was not made; make it again.');
    step.setEntry(item, 'scenario', scenario);
    step.setItem(item, { revision: step.step, details: JSON.stringify(summariseScenario(scenario)) });
    return step.step;
  });
}
