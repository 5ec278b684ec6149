import type { Item } from '../../core/project/item.ts';
import type { Scenario } from '../../core/scenario/format.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { itemsWithBlob, readBlob, writeBlob } from '../project/blobs.ts';
import type { Project } from '../project/project.ts';
import { loadScenario } from './scenarios.ts';

/** The single agents are left out: they are most of a large scenario, and the run's tracks show them. */
function withoutAgents(scenario: Scenario): Scenario {
  const ids = new Set(scenario.agents.map(({ id }) => id));
  const routes = scenario.routes.filter(({ from, origin = from }) => !ids.has(from) && !ids.has(origin));
  return { ...scenario, agents: [], routes };
}

/** A run keeps the plan that it was made on, so that it shows it whatever becomes of its scenario. */
export function writeRunPlan(project: Project, run: number, scenario: Scenario): void {
  writeBlob(project, run, 'plan', withoutAgents(scenario));
}

/** An older run kept none. Its scenario's is true of it only while nothing has changed. */
export function loadRunPlan(project: Project, run: Item<'run'>): Scenario | undefined {
  if (itemsWithBlob(project, 'plan').includes(run.id)) return parseScenario(readBlob(project, run.id, 'plan'));
  const input = run.inputs.find(({ role }) => role === 'scenario');
  return input && !run.outOfDate ? withoutAgents(loadScenario(project, input.id).scenario) : undefined;
}
