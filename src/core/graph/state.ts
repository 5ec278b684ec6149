import { seenLength } from '../perception/states.ts';
import type { GraphSettings } from './parameters.ts';

/** A state is a temporal pattern, then own speed and the bearing of the goal, each times its weight. */
export function stateLength(settings: GraphSettings): number {
  return seenLength(settings) + 2;
}

/** Completes the state at `offset`. Speed is in m/s, and bearing in radians to the left of the heading. */
export function writeMotion(
  states: Float32Array,
  offset: number,
  speed: number,
  bearing: number,
  settings: GraphSettings,
): void {
  const end = offset + stateLength(settings);
  states[end - 2] = speed * settings.speedWeight;
  states[end - 1] = bearing * settings.bearingWeight;
}
