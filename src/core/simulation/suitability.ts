import { isVehicle, pluralOf, populationOf } from '../scenario/bodies.ts';
import type { Problem } from '../scenario/checks/problem.ts';
import type { Population, Scenario } from '../scenario/format.ts';
import { kindOf, KINDS } from '../trajectories/kinds.ts';
import { modelFor, models } from './models.ts';

/** Less than this says too little of how a kind moves. */
const LEAST_SECONDS = 2;

/** Seconds for which each kind is seen in a graph's recordings; undefined where that is not known. */
type Seen = Record<string, number> | undefined;

/** The populations that anyone belongs to. */
export function populationsInUse(scenario: Scenario): Population[] {
  const { agents, fills, sources, inflows, recorded } = scenario;
  const origins = [...agents, ...fills, ...sources, ...inflows, ...(recorded ? [recorded] : [])];
  return [...new Set(origins.map((origin) => populationOf(scenario, origin)))];
}

/** Kinds that move alike share their examples, so a bus can take after cars. */
export function hasExamplesOf(population: Population, seen: NonNullable<Seen>): boolean {
  const { movesLike } = KINDS[kindOf(population)];
  const alike = Object.entries(seen).filter(([kind]) => KINDS[kindOf({ kind })].movesLike === movesLike);
  return alike.reduce((sum, [, seconds]) => sum + seconds, 0) >= LEAST_SECONDS;
}

/** Populations that their model cannot move, or whose examples lack their kind. A run with any of these is refused. */
export function unsuitedPopulations(
  scenario: Scenario,
  runModel: string,
  seenBy: (population: Population) => Seen,
): Problem[] {
  return populationsInUse(scenario).flatMap((population): Problem[] => {
    const name = modelFor(population, runModel);
    const model = Object.hasOwn(models, name) ? models[name] : undefined;
    const kind = pluralOf(kindOf(population)).toLowerCase();
    const problem = (predicate: string): Problem[] => [
      { severity: 'error', sentence: `The population "${population.name}" ${predicate}.`, element: population.id },
    ];
    if (isVehicle(population) && model && !model.movesVehicles)
      return problem(`is of ${kind}, which the model "${name}" cannot move; choose heter-sim for it`);
    const seen = model?.needsSources ? seenBy(population) : undefined;
    if (!seen || hasExamplesOf(population, seen)) return [];
    const graph = population.graph === undefined ? "the run's graph" : `the graph "${population.graph}"`;
    return problem(
      `needs examples of ${kind}, and ${graph} has none; use one built from a recording of them, or from synthetic traffic`,
    );
  });
}
