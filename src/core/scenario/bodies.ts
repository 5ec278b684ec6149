import { type KindName, kindOf, KINDS } from '../trajectories/kinds.ts';
import type { Size } from '../trajectories/recording.ts';
import type { Origin, Population, Scenario } from './format.ts';

/** "Cars", "Buses". */
export function pluralOf(kind: KindName): string {
  return `${KINDS[kind].label.replace(/s$/, 'se')}s`;
}

export function isVehicle(population: Pick<Population, 'kind'>): boolean {
  return kindOf(population) !== 'walker';
}

export function bodyOf(population: Pick<Population, 'kind' | 'size'>): Size {
  return population.size ?? KINDS[kindOf(population)].size;
}

/** Undefined for a walker. */
export function vehicleBody(
  population: Pick<Population, 'kind' | 'size'>,
  own?: Size,
): Pick<Population, 'kind' | 'size'> | undefined {
  return isVehicle(population) ? { kind: population.kind, size: own ?? bodyOf(population) } : undefined;
}

/** The first one stands in for an id that names none, which is a problem of its own. */
export function populationOf({ populations }: Scenario, { population }: Pick<Origin, 'population'>): Population {
  return populations.find(({ id }) => id === population) ?? populations[0];
}

export function hasAnyone({ agents, fills, sources, inflows, recorded }: Scenario): boolean {
  return agents.length + fills.length + sources.length + inflows.length > 0 || Boolean(recorded);
}
