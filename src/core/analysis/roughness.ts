import { magnitude } from '../geometry/point.ts';
import { mean } from '../statistics.ts';
import type { Track } from '../trajectories/recording.ts';
import { MEASURING_STEP } from '../trajectories/summary.ts';
import { measures } from './measures.ts';
import { motionsOf } from './motion.ts';

function meanAcceleration(tracks: readonly Track[]): number {
  return mean(
    motionsOf(tracks, MEASURING_STEP).flatMap(({ vx, vy, step }) =>
      Array.from(vx.subarray(1), (_, i) => magnitude(vx[i + 1] - vx[i], vy[i + 1] - vy[i]) / step),
    ),
  );
}

/** Tracks drawn as straight lines between clicks and tracks with click noise differ fourfold, whatever the people did. */
export function roughnessWarning(judged: readonly Track[], reference: readonly Track[]): string[] {
  const [own, theirs] = [judged, reference].map(meanAcceleration);
  if (!(Math.max(own, theirs) >= 2.5 * Math.max(Math.min(own, theirs), measures.acceleration.unnoticed))) return [];
  return [
    `Mean acceleration is ${own.toFixed(2)} m/s² here and ${theirs.toFixed(2)} m/s² in the reference. Recordings that were tracked in different ways differ like this; if so, choose a reference that was tracked like this one or its examples.`,
  ];
}
