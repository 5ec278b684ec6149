import { Zone } from '../geometry/area.ts';
import type { Layout } from '../geometry/layout.ts';
import type { Point } from '../geometry/point.ts';
import { pointAt, ringAround, signedArea, unite } from '../geometry/rings.ts';
import { ROUTE_CLEARANCE } from './roadmap.ts';

/** The room that lies around everything. */
const OUTDOORS = -1;
/** Metres. Where someone who stands against a wall looks for the room that they are in. */
const PROBES = [0.1, 0.2, 0.4];

/** Divides the ground into rooms: the parts within which one can walk from anywhere to anywhere. */
export class Rooms {
  private readonly layout: Layout;
  /** The edges of the ground that is too near a wall, smallest first, so that the first around a point is the innermost. */
  private readonly edges: { zone: Zone; isRoom: boolean }[];

  constructor(layout: Layout) {
    this.layout = layout;
    const margins = layout.barriers.map((barrier) => [
      ringAround(barrier, ROUTE_CLEARANCE, barrier.radius > 0 ? 16 : 4),
    ]);
    this.edges = unite(margins)
      .map((points) => ({ points, area: signedArea(points) }))
      .sort((a, b) => Math.abs(a.area) - Math.abs(b.area))
      .map(({ points, area }) => ({ zone: new Zone({ shape: 'polygon', points }), isRoom: area < 0 }));
  }

  /** A number that is the same throughout a room. Undefined in a crack too narrow to walk in. */
  at(point: Point): number | undefined {
    const room = this.exactlyAt(point);
    if (room !== undefined) return room;
    for (const radius of PROBES) {
      for (let eighth = 0; eighth < 8; eighth++) {
        const probe = pointAt(point, radius, (eighth * Math.PI) / 4);
        const found = this.layout.isClear(point, probe, 1e-3) ? this.exactlyAt(probe) : undefined;
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }

  private exactlyAt(point: Point): number | undefined {
    const innermost = this.edges.findIndex(({ zone }) => zone.contains(point));
    if (innermost < 0) return OUTDOORS;
    return this.edges[innermost].isRoom ? innermost : undefined;
  }
}
