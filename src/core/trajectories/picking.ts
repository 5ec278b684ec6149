import { between, distance, type Point, shareAlong } from '../geometry/point.ts';
import { kindOf, sizeOf } from './kinds.ts';
import { positionAt, type Track } from './recording.ts';

/** The index of the person nearest to `point` at `time`, if within `reach`. */
export function personNear(tracks: readonly Track[], time: number, point: Point, reach: number): number | undefined {
  let nearest: number | undefined;
  tracks.forEach((track, index) => {
    const position = positionAt(track, time);
    // A vehicle can be picked from as far out as its front.
    const away = position
      ? distance(position, point) - (kindOf(track) === 'walker' ? 0 : sizeOf(track).length / 2)
      : NaN;
    if (away <= reach) [nearest, reach] = [index, away];
  });
  return nearest;
}

export interface Passage {
  track: number;
  time: number;
  distance: number;
}

/** Each path that comes within `reach` of `point`, with the moment at which it is closest. Nearest first. */
export function passagesNear(tracks: readonly Track[], point: Point, reach: number): Passage[] {
  const passages = tracks.flatMap(({ t, x, y }, track) => {
    let closest: Passage | undefined;
    for (let row = 0; row < t.length; row++) {
      const next = row + 1 < t.length && !Number.isNaN(x[row + 1]) ? row + 1 : row;
      const [from, to] = [
        { x: x[row], y: y[row] },
        { x: x[next], y: y[next] },
      ];
      const share = shareAlong(point, from, to);
      const away = distance(point, between(from, to, share));
      if (away < (closest?.distance ?? reach))
        closest = { track, time: t[row] + share * (t[next] - t[row]), distance: away };
    }
    return closest ? [closest] : [];
  });
  return passages.sort((a, b) => a.distance - b.distance);
}
