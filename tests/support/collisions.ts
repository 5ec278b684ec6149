import { distance } from '../../src/core/geometry/point.ts';
import { positionAt, timeSpanOf, type Track } from '../../src/core/trajectories/recording.ts';

/** Metres between centres at which a collision begins, and beyond which it is over. */
const [TOUCH, APART] = [0.3, 0.4];
/** Seconds. It is the same whatever a model's own step, so that none can slip through between two samples. */
const FRAME = 0.04;

/** How many times two people meet, however long each meeting lasts. */
export function collisionsIn(tracks: readonly Track[]): number {
  const touching = new Set<number>();
  const { start, end } = timeSpanOf(tracks);
  let collisions = 0;
  for (let time = start; time <= end; time += FRAME) {
    const places = tracks.map((track) => positionAt(track, time));
    places.forEach((a, i) => {
      for (let j = 0; a && j < i; j++) {
        const [b, pair] = [places[j], i * tracks.length + j];
        const gap = b ? distance(a, b) : Infinity;
        if (gap > APART) touching.delete(pair);
        else if (gap < TOUCH && !touching.has(pair)) {
          touching.add(pair);
          collisions++;
        }
      }
    });
  }
  return collisions;
}
