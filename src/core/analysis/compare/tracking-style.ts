import { mean } from '../../statistics.ts';
import type { Track } from '../../trajectories/recording.ts';
import { MOVING, sampleCrowd } from './strides.ts';

/** m/s². Less is only the rounding of a straight line: no walker keeps their velocity so exactly. */
const STRAIGHT = 0.02;
/** Tracks that are straight for this share of their steps were drawn between a few marks. */
const DRAWN = 0.25;
/** Two crowds on foot do not differ in mean acceleration by this factor; two trackers do. */
const NOISIER = 2;

export interface NamedTracks {
  name: string;
  tracks: readonly Track[];
}

/** Says so when two recordings seem to have been tracked in different ways, which the figures would count as behaviour. */
export function trackingWarning(first: NamedTracks, second: NamedTracks): string | undefined {
  const [smooth, rough] = [first, second].map(styleOf).sort((a, b) => a.acceleration - b.acceleration);
  const isDrawn = smooth.straightShare > DRAWN && rough.straightShare < DRAWN / 3;
  if (!isDrawn && !(rough.acceleration > NOISIER * Math.max(smooth.acceleration, STRAIGHT))) return undefined;
  const cause = isDrawn
    ? `"${smooth.name}" runs in straight lines between marks and "${rough.name}" does not`
    : `"${rough.name}" jitters far more`;
  return (
    `"${smooth.name}" and "${rough.name}" seem to be tracked in different ways: ${cause} (mean acceleration ` +
    `${smooth.acceleration.toFixed(2)} and ${rough.acceleration.toFixed(2)} m/s²). Acceleration, turning and detection ` +
    'count that as behaviour, so compare recordings that were tracked alike.'
  );
}

function styleOf({ name, tracks }: NamedTracks): { name: string; acceleration: number; straightShare: number } {
  const accelerations = sampleCrowd(tracks).walks.flatMap(({ strides }) =>
    strides.filter(({ speed }) => speed > MOVING).map(({ acceleration }) => acceleration),
  );
  return {
    name,
    acceleration: mean(accelerations),
    straightShare: accelerations.filter((value) => value < STRAIGHT).length / accelerations.length,
  };
}
