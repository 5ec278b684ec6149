import { CellList } from '../../geometry/cell-list.ts';
import type { Point } from '../../geometry/point.ts';

/**
 * Parts points into clusters, each within `radius` of one of its members, the fullest first. Unlike a grid, this does
 * not cut a doorway in two. `isAlike` may keep a point out of that member's cluster.
 */
export function gather<T extends Point>(
  points: readonly T[],
  radius: number,
  isAlike: (centre: T, other: T) => boolean,
): T[][] {
  const indices = points.map((_, index) => index);
  const cells = new CellList(
    Float64Array.from(points, ({ x }) => x),
    Float64Array.from(points, ({ y }) => y),
    radius,
  );
  cells.fill(indices);
  const crowding = crowdingOf(points, radius / 2);
  const isTaken = new Uint8Array(points.length);
  const clusters: T[][] = [];
  for (const centre of indices.sort((a, b) => crowding[b] - crowding[a])) {
    if (isTaken[centre]) continue;
    const near = cells.found.subarray(0, cells.search(centre, radius));
    const members = [centre, ...near.filter((other) => !isTaken[other] && isAlike(points[centre], points[other]))];
    for (const member of members) isTaken[member] = 1;
    clusters.push(members.sort((a, b) => a - b).map((member) => points[member]));
  }
  return clusters.sort((a, b) => b.length - a.length);
}

/** How many points are around each, counted by cells so that a busy door costs no more than a quiet one. */
function crowdingOf(points: readonly Point[], cell: number): number[] {
  const keyOf = ({ x, y }: Point, right = 0, up = 0): string =>
    `${Math.floor(x / cell) + right} ${Math.floor(y / cell) + up}`;
  const cells = Map.groupBy(points, (point) => keyOf(point));
  return points.map((point) => {
    let sum = 0;
    for (const right of [-1, 0, 1]) {
      for (const up of [-1, 0, 1]) sum += (cells.get(keyOf(point, right, up))?.length ?? 0) * (right || up ? 1 : 2);
    }
    return sum;
  });
}
