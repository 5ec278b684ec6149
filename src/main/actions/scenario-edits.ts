import { InputError } from '../../core/input-error.ts';
import type { Scenario } from '../../core/scenario/format.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { summariseScenario } from '../../core/scenario/summary.ts';
import { entryStamps } from '../project/entries.ts';
import { edit } from '../project/history.ts';
import { findItem } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadScenario } from './scenarios.ts';

/** The stamp is new after every edit. The revision changes only with what can affect a run. */
export interface ScenarioVersion {
  stamp: string;
  revision: number;
}

export function scenarioVersion(project: Project, item: number): ScenarioVersion {
  const { id, revision } = findItem(project, item, ['scenario']);
  return { stamp: entryStamps(project, id).get('scenario') ?? '', revision };
}

export interface ScenarioEdit {
  item: number;
  /** Of the scenario that the edit was made to. */
  stamp: string;
  /** For Undo. */
  label: string;
  scenario: unknown;
}

export function saveScenario(
  project: Project,
  { item, stamp, label, scenario: written }: ScenarioEdit,
): ScenarioVersion {
  const scenario = parseScenario(written);
  const substanceOf = (one: Scenario): string => JSON.stringify({ ...one, backdrop: undefined });
  return edit(project, label, (step) => {
    if (scenarioVersion(project, item).stamp !== stamp)
      throw new InputError('The scenario was changed elsewhere just now, so this edit was not made; make it again.');
    if (substanceOf(scenario) !== substanceOf(loadScenario(project, item).scenario))
      step.setItem(item, { revision: step.step, details: JSON.stringify(summariseScenario(scenario)) });
    step.setEntry(item, 'scenario', scenario);
    return scenarioVersion(project, item);
  });
}
