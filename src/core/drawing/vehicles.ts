import { groundUnder, type Vector } from '../figures/body.ts';
import { type Solid, type Vehicle, VEHICLE_PAINTS } from '../figures/vehicles.ts';
import { boundsAround, cornersOf } from '../geometry/area.ts';
import type { Point } from '../geometry/point.ts';
import type { Station } from '../traffic/course.ts';
import { sizeOf } from '../trajectories/kinds.ts';
import type { Track } from '../trajectories/recording.ts';
import { fillPath, type Pen, strokePath, tracePoints, type View, withOpacity } from './pen.ts';

/** Screen pixels: the least width of a vehicle, and the width from which it shows its parts. */
const NARROWEST = 3;
const DETAILED = 7;

export interface PlacedVehicle {
  track: Track;
  vehicle: Vehicle;
  pose: Station;
}

/** Adds the rectangle that a vehicle covers, `margin` screen pixels larger, to the current path. */
export function traceFootprint(pen: Pen, view: View, track: Track, pose: Station, margin = 0): void {
  const { length, width } = sizeOf(track);
  const [long, wide] = [length, width].map(
    (side) => Math.max(side, NARROWEST / view.scale) + (2 * margin) / view.scale,
  );
  tracePoints(pen, view, cornersOf({ centre: pose, width: long, height: wide, angle: pose.heading }));
  pen.closePath();
}

/** From above. Those too small to show their parts are one shape. */
export function paintVehicles(
  pen: Pen,
  view: View,
  all: readonly PlacedVehicle[],
  colour: string,
  isGhost = false,
): void {
  const traceAll = (some: readonly PlacedVehicle[]) => (): void =>
    some.forEach(({ track, pose }) => traceFootprint(pen, view, track, pose));
  if (isGhost) return strokePath(pen, colour, 1.5, traceAll(all));
  const { small = [], large = [] } = Object.groupBy(all, ({ track }) =>
    sizeOf(track).width * view.scale < DETAILED ? 'small' : 'large',
  );
  fillPath(pen, colour, traceAll(small));
  withOpacity(pen, 0.35, () => fillPath(pen, colour, traceAll(large)));
  for (const [body, alike] of Map.groupBy(large, ({ vehicle }) => vehicle.body)) {
    for (const solid of body.solids) {
      const shadow = shadowOf(solid);
      fillPath(pen, VEHICLE_PAINTS[solid.paint] ?? colour, () => {
        for (const { pose, vehicle } of alike) tracePoints(pen, view, onGround(shadow, pose, vehicle));
      });
    }
  }
}

function onGround(corners: Vector[], pose: Station, { scale }: Vehicle): Point[] {
  return corners.map((corner) => groundUnder(pose, corner, scale));
}

function shadowOf({ rings }: Solid): Vector[] {
  const { minX, minY, maxX, maxY } = boundsAround(rings.flat().map(([x, , z]) => ({ x, y: z })));
  return [
    [minX, 0, minY],
    [maxX, 0, minY],
    [maxX, 0, maxY],
    [minX, 0, maxY],
  ];
}
