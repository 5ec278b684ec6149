import { boundsAround, encloses } from '../../geometry/area.ts';
import type { Obstacle, Wall } from '../../geometry/obstacle.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { ringAround, signedArea, unite } from '../../geometry/rings.ts';
import { boundsOf, type Recording } from '../../trajectories/recording.ts';

/** Metres of floor beyond everything, where no wall goes round the people. */
const MARGIN = 1;
/** Metres. A floor can only have holes, so a wall needs some thickness. */
const HALF_WALL = 0.01;

/** The outline and then the holes of one polygon, which is what JuPedSim and PedPy take. */
export function walkableArea(
  { tracks, obstacles }: Pick<Recording, 'tracks' | 'obstacles'>,
  notes: string[],
): Point[][] {
  const lasting = obstacles.filter(({ from, until }) => from === undefined && until === undefined);
  if (lasting.length < obstacles.length) notes.push('Obstacles that come and go are not written.');
  const holdsEveryone = (ring: Point[]): boolean =>
    tracks.every(({ x, y }) => x.every((_, row) => Number.isNaN(x[row]) || encloses(ring, { x: x[row], y: y[row] })));
  const edge = lasting.find(
    (wall): wall is Wall => wall.shape === 'wall' && isClosed(wall) && holdsEveryone(wall.points),
  );
  const solids = unite(lasting.filter((obstacle) => obstacle !== edge).flatMap(shapesOf));
  const { minX, minY, maxX, maxY } = tracks.length ? boundsOf(tracks) : { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  const box = boundsAround([{ x: minX, y: minY }, { x: maxX, y: maxY }, ...solids.flat()], MARGIN);
  const outline = edge?.points.slice(1) ?? [
    { x: box.minX, y: box.minY },
    { x: box.maxX, y: box.minY },
    { x: box.maxX, y: box.maxY },
    { x: box.minX, y: box.maxY },
  ];
  if (!edge) notes.push(`No wall goes round everyone, so the floor is a rectangle with a margin of ${MARGIN} m.`);
  const filled = unite(solids.filter((ring) => signedArea(ring) > 0).map((ring) => [ring]));
  const holes = filled.filter((ring) => !holdsAnyone(ring) && ring.every((point) => encloses(outline, point)));
  if (holes.length < filled.length)
    notes.push('Obstacles that touch the edge of the floor, or that someone walks inside, are not written.');
  return [outline, ...holes];

  function holdsAnyone(ring: Point[]): boolean {
    const { minX, minY, maxX, maxY } = boundsAround(ring);
    return tracks.some(({ x, y }) =>
      x.some(
        (_, row) =>
          x[row] > minX && x[row] < maxX && y[row] > minY && y[row] < maxY && encloses(ring, { x: x[row], y: y[row] }),
      ),
    );
  }
}

function isClosed({ points }: Wall): boolean {
  return points.length > 3 && distance(points[0], points[points.length - 1]) === 0;
}

function shapesOf(obstacle: Obstacle): Point[][][] {
  if (obstacle.shape === 'polygon') return [[obstacle.points]];
  if (obstacle.shape === 'circle')
    return [[ringAround({ a: obstacle.centre, b: obstacle.centre, radius: obstacle.radius }, 0, 8)]];
  return obstacle.points.slice(1).map((b, n) => [ringAround({ a: obstacle.points[n], b, radius: HALF_WALL }, 0, 2)]);
}
