import type { ChoiceParameter } from '../parameters.ts';
import type { PerceptionSettings } from './parameters.ts';
import type { Representation } from './representation.ts';
import { nearestNeighbours } from './states/nearest-neighbours.ts';
import { sectorDistances } from './states/sector-distances.ts';
import { sectorFlow } from './states/sector-flow.ts';
import { sectorStatistics } from './states/sector-statistics.ts';
import { visibility } from './states/visibility.ts';

const STATES: Record<string, Representation> = {
  visibility,
  'sector-distances': sectorDistances,
  'sector-flow': sectorFlow,
  'sector-statistics': sectorStatistics,
  'nearest-neighbours': nearestNeighbours,
};

export const stateParameter: ChoiceParameter = {
  label: 'State',
  help: 'How a person’s surroundings are put into numbers.',
  default: 'visibility',
  choices: Object.keys(STATES),
};

/** The first graphs were saved without `state`. */
export type StateSettings = PerceptionSettings & { state?: string };

export function representationOf({ state = stateParameter.default }: StateSettings): Representation {
  return STATES[state];
}

/** Numbers in the seen part of a state. */
export function seenLength(settings: StateSettings): number {
  return settings.patterns * representationOf(settings).width(settings);
}

/** The patterns that the state at `offset` holds, newest first. */
export function storedPatterns(states: Float32Array, offset: number, settings: StateSettings): Float64Array[] {
  const representation = representationOf(settings);
  const width = representation.width(settings);
  return Array.from({ length: settings.patterns }, (_, age) =>
    representation.decode(states.subarray(offset + age * width, offset + (age + 1) * width), settings),
  );
}
