import { traceTrack } from '../../../../core/drawing/paths.ts';
import { strokePath, withOpacity } from '../../../../core/drawing/pen.ts';
import type { Ramp } from '../../../../core/drawing/ramp.ts';
import type { Moments } from '../../../../core/graph/explore/moments.ts';
import type { TimeSpan, Track } from '../../../../core/trajectories/recording.ts';
import type { Painter } from '../../../stage/tool.ts';

const LEVELS = 10;

/** Consecutive moments of one person that get the same colour. */
export interface Shade extends TimeSpan {
  track: number;
  /** From 0 for the least alike to 1. */
  level: number;
  colour: string;
}

export function shadesOf(
  { people, first, time }: Moments,
  distances: Float32Array,
  step: number,
  scale: Ramp,
): Shade[][] {
  const colours = new Map<number, string>();
  return people.map((_, track) => {
    const shades: Shade[] = [];
    for (let row = first[track]; row < first[track + 1]; row++) {
      const level = Math.round(scale.strength(distances[row]) * LEVELS) / LEVELS;
      const last = shades.at(-1);
      const colour = colours.get(level) ?? scale.colour(distances[row]);
      colours.set(level, colour);
      if (last?.level === level && time[row] - last.end < step / 2) last.end = time[row] + step;
      else shades.push({ track, level, colour, start: time[row], end: time[row] + step });
    }
    return shades;
  });
}

/** Every path in its shades, with the most alike on top. */
export function likenessPainter(tracks: readonly Track[], shades: Shade[][]): Painter {
  const layers = [...Map.groupBy(shades.flat(), ({ level }) => level)].sort(([a], [b]) => a - b);
  return (pen, view) => {
    for (const [level, alike] of layers) {
      withOpacity(pen, 0.3 + 0.7 * level, () =>
        strokePath(pen, alike[0].colour, 1 + 2.5 * level, () =>
          alike.forEach((shade) => traceTrack(pen, view, tracks[shade.track], shade)),
        ),
      );
    }
  };
}
