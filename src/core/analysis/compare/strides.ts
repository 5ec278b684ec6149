import { magnitude } from '../../geometry/point.ts';
import { normal, seededRandom } from '../../random.ts';
import type { Track } from '../../trajectories/recording.ts';
import { resample, type SampledStretch } from '../../trajectories/resample.ts';
import { MEASURING_STEP as STEP } from '../../trajectories/summary.ts';

/** Metres: the cap on spacing. */
const FAR = 5;
/** m/s. Turning is not measured on anyone slower. */
export const MOVING = 0.3;

/** One person at one tick of the 0.4 s clock, in metres, seconds and radians. */
export interface Stride {
  person: number;
  x: number;
  y: number;
  /** Over the step that begins here. */
  velocityX: number;
  velocityY: number;
  speed: number;
  acceleration: number;
  turning: number;
  /** The nearest person, or -1; the distance to them; and the size of the difference in velocity. */
  nearest: number;
  spacing: number;
  relative: number;
}

export interface Walk {
  id: string;
  strides: Stride[];
  /** Metres. */
  length: number;
}

export interface SampledCrowd {
  /** Of those who are seen at three ticks or more. */
  walks: Walk[];
  /** Who is there at each tick, in order of x. */
  moments: Stride[][];
}

/** Puts everyone on one clock, so that sampling rates do not matter. `noise` metres are added to each position. */
export function sampleCrowd(tracks: readonly Track[], noise = 0): SampledCrowd {
  const random = seededRandom(0);
  const blur = (value: number): number => value + normal(random, 0, noise);
  const byTick = new Map<number, Stride[]>();
  const walks = resample(tracks, STEP)
    .filter(({ x }) => x.length >= 3)
    .map((stretch): Walk => {
      const { x, y } = noise ? { x: stretch.x.map(blur), y: stretch.y.map(blur) } : stretch;
      const strides = stridesOf({ ...stretch, x, y });
      strides.forEach((stride, i) => {
        const tick = stretch.firstStep + i;
        if (!byTick.get(tick)?.push(stride)) byTick.set(tick, [stride]);
      });
      const length = strides.reduce((sum, { speed }) => sum + speed * STEP, magnitude(x[1] - x[0], y[1] - y[0]));
      return { id: tracks[stretch.track].id, strides, length };
    });
  const moments = [...byTick.values()].map((present) => present.sort((a, b) => a.x - b.x));
  moments.forEach(findNearest);
  return { walks, moments };
}

function stridesOf({ track: person, x, y }: SampledStretch): Stride[] {
  return Array.from({ length: x.length - 2 }, (_, i): Stride => {
    const [beforeX, beforeY] = [(x[i + 1] - x[i]) / STEP, (y[i + 1] - y[i]) / STEP];
    const [velocityX, velocityY] = [(x[i + 2] - x[i + 1]) / STEP, (y[i + 2] - y[i + 1]) / STEP];
    const speed = magnitude(velocityX, velocityY);
    const turn = Math.atan2(beforeX * velocityY - beforeY * velocityX, beforeX * velocityX + beforeY * velocityY);
    return {
      person,
      x: x[i + 1],
      y: y[i + 1],
      velocityX,
      velocityY,
      speed,
      acceleration: magnitude(velocityX - beforeX, velocityY - beforeY) / STEP,
      turning: Math.min(speed, magnitude(beforeX, beforeY)) > MOVING ? Math.abs(turn) / STEP : 0,
      nearest: -1,
      spacing: FAR,
      relative: 0,
    };
  });
}

/** Looks to each side only for as long as x alone is nearer than the nearest so far. */
function findNearest(present: readonly Stride[]): void {
  present.forEach((own, index) => {
    for (const way of [-1, 1]) {
      for (
        let i = index + way;
        i >= 0 && i < present.length && Math.abs(present[i].x - own.x) < own.spacing;
        i += way
      ) {
        const other = present[i];
        const gap = magnitude(other.x - own.x, other.y - own.y);
        if (gap >= own.spacing) continue;
        own.nearest = other.person;
        own.spacing = gap;
        own.relative = magnitude(other.velocityX - own.velocityX, other.velocityY - own.velocityY);
      }
    }
  });
}
