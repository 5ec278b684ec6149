import type { Item } from '../../../core/project/item.ts';
import { isVehicle } from '../../../core/scenario/bodies.ts';
import type { Population, Scenario } from '../../../core/scenario/format.ts';
import { hasExamplesOf, populationsInUse } from '../../../core/simulation/suitability.ts';
import { call } from '../../state/api.ts';
import { jobs } from '../../state/jobs.svelte.ts';
import { project } from '../../state/project.svelte.ts';

/** The graph that a population names, or else the run's. */
export function graphOf({ graph }: Population, usual: Item<'graph'> | undefined): Item<'graph'> | undefined {
  return graph === undefined ? usual : project.ofKind('graph').find(({ name }) => name === graph);
}

/** It has examples of the kind of every population that relies on the run's graph. The first graphs held only walkers. */
export function suits({ details }: Item<'graph'>, scenario: Scenario): boolean {
  return populationsInUse(scenario).every(
    (one) => one.graph !== undefined || hasExamplesOf(one, details.secondsByKind ?? { walker: Infinity }),
  );
}

export function hasVehicles(scenario: Scenario): boolean {
  return populationsInUse(scenario).some(isVehicle);
}

/** Adds a synthetic recording and a graph of it. */
export function makeExamples(traffic: boolean): Promise<Item<'graph'>> {
  const name = traffic ? 'Synthetic traffic' : 'Synthetic street';
  const names = { recording: project.freeName('recording', name), graph: project.freeName('graph', `${name} graph`) };
  return jobs.finish(call('createStarterGraph', { ...names, traffic }));
}
