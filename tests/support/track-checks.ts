import { Layout } from '../../src/core/geometry/layout.ts';
import { distance, type Point } from '../../src/core/geometry/point.ts';
import { positionAt, type Recording, timeSpanOf, type Track } from '../../src/core/trajectories/recording.ts';

export function rowsOf({ x, y }: Track): Point[] {
  return Array.from(x, (_, row) => ({ x: x[row], y: y[row] }));
}

export function leastSpacing(tracks: Track[]): number {
  let least = Infinity;
  for (let time = 0, { end } = timeSpanOf(tracks); time < end; time += 0.1) {
    const places = tracks.flatMap((track) => positionAt(track, time) ?? []);
    places.forEach((a, i) => places.slice(0, i).forEach((b) => (least = Math.min(least, distance(a, b)))));
  }
  return least;
}

export function crossesWall({ tracks, obstacles }: Pick<Recording, 'tracks' | 'obstacles'>): boolean {
  const side = (a: Point, b: Point, p: Point) => Math.sign((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x));
  const { barriers } = new Layout(obstacles);
  const crosses = (from: Point, to: Point) =>
    barriers.some(
      ({ a, b, radius }) =>
        distance(a, to) < radius || (side(a, b, from) * side(a, b, to) < 0 && side(from, to, a) !== side(from, to, b)),
    );
  return tracks.map(rowsOf).some((rows) => rows.slice(1).some((to, i) => crosses(rows[i], to)));
}
