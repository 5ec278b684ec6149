import earcut from 'earcut';
import { encloses } from '../geometry/area.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import { distance, type Point } from '../geometry/point.ts';
import { pointAt, ringAround, signedArea } from '../geometry/rings.ts';
import type { Part, Vector } from './body.ts';

// The 3D view and the glTF file show the same triangles. The plan's (x, y) is (x, 0, −y) in space.

/** Metres. */
export const WALL_HEIGHT = 2.4;
const WALL_THICKNESS = 0.1;
const CIRCLE_SIDES = 24;
const CAPSULE_SIDES = 8;
/** Radians from the equator at which a capsule's end has rings. */
const CAPSULE_RINGS = [0, Math.PI / 4, Math.PI / 2];

/** Three corners for each triangle, anticlockwise from outside. */
export interface Triangles {
  positions: Float32Array<ArrayBuffer>;
  normals: Float32Array<ArrayBuffer>;
}

export interface Corner {
  position: Vector;
  normal: Vector;
}

export function trianglesOf(corners: Corner[]): Triangles {
  return {
    positions: Float32Array.from(corners.flatMap(({ position }) => position)),
    normals: Float32Array.from(corners.flatMap(({ normal }) => normal)),
  };
}

export function partMesh({ top, bottom, radius, breadth = 1 }: Part): Triangles {
  const rings = [
    ...CAPSULE_RINGS.toReversed().map((latitude) => ({ centre: bottom, latitude: -latitude })),
    ...CAPSULE_RINGS.map((latitude) => ({ centre: top, latitude })),
  ];
  const corner = (ring: number, side: number): Corner => {
    const { centre, latitude } = rings[ring];
    const angle = (2 * Math.PI * side) / CAPSULE_SIDES;
    const [x, y, z] = [Math.cos(latitude) * Math.sin(angle), Math.sin(latitude), Math.cos(latitude) * Math.cos(angle)];
    const length = Math.hypot(x / breadth, y, z);
    return {
      position: [radius * breadth * x, centre + radius * y, radius * z],
      normal: [x / breadth / length, y / length, z / length],
    };
  };
  const corners: Corner[] = [];
  for (let ring = 0; ring + 1 < rings.length; ring++) {
    for (let side = 0; side < CAPSULE_SIDES; side++) {
      if (ring > 0) corners.push(corner(ring, side), corner(ring, side + 1), corner(ring + 1, side + 1));
      if (ring + 2 < rings.length) corners.push(corner(ring, side), corner(ring + 1, side + 1), corner(ring + 1, side));
    }
  }
  return trianglesOf(corners);
}

/** `rings` are outlines that run anticlockwise and holes that run clockwise. Positions count from `origin`. */
export function floorMesh(rings: readonly Point[][], origin: Point): Triangles {
  const outlines = rings.filter((ring) => signedArea(ring) > 0).sort((a, b) => signedArea(a) - signedArea(b));
  const holes = Map.groupBy(
    rings.filter((ring) => signedArea(ring) < 0),
    ([point]) => outlines.find((outline) => encloses(outline, point)),
  );
  return trianglesOf(outlines.flatMap((outline) => lid([outline, ...(holes.get(outline) ?? [])], 0, origin)));
}

/** The obstacles as upright solids, in one mesh. */
export function obstacleMesh(obstacles: readonly Obstacle[], origin: Point): Triangles {
  const solid = (rings: Point[][]): Corner[] => [
    ...lid(rings, WALL_HEIGHT, origin),
    ...rings.flatMap((ring, i) => sides(signedArea(ring) > 0 === (i === 0) ? ring : ring.toReversed(), origin)),
  ];
  return trianglesOf(obstacles.flatMap(footprintsOf).flatMap(solid));
}

/** Each is an outline and then its holes. */
function footprintsOf(obstacle: Obstacle): Point[][][] {
  if (obstacle.shape === 'polygon') return [[obstacle.points, ...(obstacle.holes ?? [])]];
  if (obstacle.shape === 'wall') {
    const { points } = obstacle;
    return points.slice(1).map((b, i) => [ringAround({ a: points[i], b, radius: 0 }, WALL_THICKNESS / 2, 2)]);
  }
  const { centre, radius } = obstacle;
  return [[Array.from({ length: CIRCLE_SIDES }, (_, i) => pointAt(centre, radius, (2 * Math.PI * i) / CIRCLE_SIDES))]];
}

export function inSpace({ x, y }: Point, height: number, origin: Point): Vector {
  return [x - origin.x, height, origin.y - y];
}

function lid(rings: Point[][], height: number, origin: Point): Corner[] {
  const points = rings.flat();
  let count = 0;
  const holeStarts = rings.slice(0, -1).map(({ length }) => (count += length));
  const indices = earcut(
    points.flatMap(({ x, y }) => [x - origin.x, y - origin.y]),
    holeStarts,
  );
  return Array.from({ length: indices.length / 3 }, (_, i) => indices.slice(3 * i, 3 * i + 3).map((at) => points[at]))
    .flatMap((triangle) => (signedArea(triangle) > 0 ? triangle : triangle.reverse()))
    .map((point) => ({ position: inSpace(point, height, origin), normal: [0, 1, 0] }));
}

/** The solid lies to the left of the ring. */
function sides(ring: Point[], origin: Point): Corner[] {
  return ring.flatMap((a, i) => {
    const b = ring[(i + 1) % ring.length];
    const length = distance(a, b);
    if (length === 0) return [];
    const normal: Vector = [(b.y - a.y) / length, 0, (b.x - a.x) / length];
    const at = (point: Point, height: number): Corner => ({ position: inSpace(point, height, origin), normal });
    return [at(a, 0), at(b, 0), at(b, WALL_HEIGHT), at(a, 0), at(b, WALL_HEIGHT), at(a, WALL_HEIGHT)];
  });
}
