import type { Point } from '../geometry/point.ts';
import { ringAround, signedArea } from '../geometry/rings.ts';
import { mean } from '../statistics.ts';
import type { Lamp, RoadSurface } from '../traffic/road-surface.ts';
import type { Aspect } from '../traffic/signals.ts';
import type { Vector } from './body.ts';
import { type Corner, floorMesh, type Triangles, trianglesOf } from './meshes.ts';
import { block, facesOf, type Solid, type VehicleBody, type VehiclePaint } from './vehicles.ts';

/** Metres above the ground of the middle of each lens. */
const LENS_HEIGHTS: Record<Aspect, number> = { red: 3.7, amber: 3.3, green: 2.9 };

/** One mesh for each paint. */
export function vehicleMeshes({ solids }: VehicleBody): [VehiclePaint, Triangles][] {
  return [...Map.groupBy(solids, ({ paint }) => paint)].map(([paint, alike]) => [paint, solidMesh(alike)]);
}

/** Both lie at height 0. */
export function roadMeshes(
  { asphalt, markings }: RoadSurface,
  origin: Point,
): Record<'asphalt' | 'markings', Triangles> {
  const outlines = markings.map((ring) => (signedArea(ring) > 0 ? ring : ring.toReversed()));
  return { asphalt: floorMesh(asphalt, origin), markings: floorMesh(outlines, origin) };
}

/** The post of a traffic light with its dark housing, in a figure's frame that faces as the traffic does. */
export const POST_MESH = solidMesh([
  block('tyre', [0, -0.06, 0.06, 0.06], 2.7),
  block('tyre', [2.65, -0.14, 0.14, 0.22], 3.95),
]);

/** The lit lens, in the same frame. It shows at the back too, so that it can be read from any side. */
export const LENS_MESHES = Object.fromEntries(
  Object.entries(LENS_HEIGHTS).map(([aspect, y]) => [
    aspect,
    solidMesh([block('lamp', [y - 0.18, -0.2, 0.2, 0.24], y + 0.18)]),
  ]),
) as Record<Aspect, Triangles>;

/** A lamp's stop line, which takes the colour of its light. */
export function stopLineMesh({ line: [a, b] }: Lamp, origin: Point): Triangles {
  return floorMesh([ringAround({ a, b, radius: 0 }, 0.25, 1)], origin);
}

function solidMesh(solids: readonly Solid[]): Triangles {
  return trianglesOf(
    solids.flatMap((solid) => {
      const middle = [0, 1, 2].map((axis) => mean(solid.rings.flat().map((corner) => corner[axis])));
      return facesOf(solid).flatMap((face): Corner[] => {
        const isInward = normalOf(face).reduce((sum, part, axis) => sum + part * (face[0][axis] - middle[axis]), 0) < 0;
        const ring = isInward ? face.toReversed() : face;
        const normal = normalOf(ring);
        return ring
          .slice(2)
          .flatMap((last, i) => [ring[0], ring[i + 1], last].map((position) => ({ position, normal })));
      });
    }),
  );
}

function normalOf([a, b, c]: Vector[]): Vector {
  const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
  const cross = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  return cross.map((part) => part / Math.hypot(...cross)) as Vector;
}
