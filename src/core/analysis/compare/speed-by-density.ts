import { quantileOfSorted, sorted } from '../../statistics.ts';
import type { Track } from '../../trajectories/recording.ts';
import { sampleCrowd } from './strides.ts';

/** A density that was met in fewer steps than this gives no point. */
const LEAST_STEPS = 20;

export interface SpeedAtDensity {
  /** People/m²: the others within the radius ÷ the area of that disc. */
  density: number;
  /** m/s: the quartiles. */
  low: number;
  median: number;
  high: number;
}

/** The fundamental diagram, as each person meets it. */
export function speedByDensity(tracks: readonly Track[], radius: number): SpeedAtDensity[] {
  const speedsByCount: number[][] = [];
  for (const present of sampleCrowd(tracks).moments) {
    const counts = new Int32Array(present.length);
    present.forEach(({ x, y, speed }, own) => {
      for (let other = own + 1; other < present.length && present[other].x - x <= radius; other++) {
        if ((present[other].x - x) ** 2 + (present[other].y - y) ** 2 > radius * radius) continue;
        counts[own]++;
        counts[other]++;
      }
      (speedsByCount[counts[own]] ??= []).push(speed);
    });
  }
  return speedsByCount.flatMap((speeds, count) => {
    if (speeds.length < LEAST_STEPS) return [];
    const ascending = sorted(speeds);
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantileOfSorted(ascending, share));
    return [{ density: count / (Math.PI * radius * radius), low, median, high }];
  });
}
