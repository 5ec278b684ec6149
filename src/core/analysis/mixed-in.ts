import { RECORDED } from '../simulation/cast.ts';
import type { Track } from '../trajectories/recording.ts';

/** The indices of the real people who walk among a run's virtual ones. They are seen, but do not stand for the run. */
export function mixedInto(tracks: readonly Track[]): Set<number> {
  const real = tracks.flatMap(({ population }, index) => (population === RECORDED ? [index] : []));
  return new Set(real.length < tracks.length ? real : []);
}
