import { fillPath, type Pen, strokePath, tracePoints, type View, withOpacity } from '../drawing/pen.ts';
import type { PerceptionSettings } from './parameters.ts';
import { type Look, placeSeen } from './representation.ts';

/** Straight pieces that stand for the arc of one sector. */
const ARC_PIECES = 8;

/** Sector 0 is centred straight behind, and the rest follow by way of the right, ahead and the left. */
export function sectorOf(forward: number, left: number, sectors: number): number {
  return Math.round((Math.atan2(left, forward) / (2 * Math.PI) + 0.5) * sectors) % sectors;
}

/** Radians to the left of the heading. A whole number gives the middle of that sector. */
export function sectorBearing(sector: number, sectors: number): number {
  return (sector / sectors - 0.5) * 2 * Math.PI;
}

/** Swaps left and right in one number for each sector. */
export function mirrorSectors(values: Float32Array, offset: number, sectors: number): void {
  for (let right = offset + 1, left = offset + sectors - 1; right < left; right++, left--) {
    const held = values[right];
    values[right] = values[left];
    values[left] = held;
  }
}

/** Outlines every sector, and fills each as far out (in metres) and as strongly as `fillOf` says. */
export function paintSectors(
  pen: Pen,
  view: View,
  look: Look,
  { sectors, sightRadius }: PerceptionSettings,
  colour: string,
  fillOf: (sector: number) => { metres: number; opacity: number },
): void {
  const traceWedge = (sector: number, metres: number): void => {
    const arc = Array.from({ length: ARC_PIECES + 1 }, (_, piece) =>
      placeSeen(look, sectorBearing(sector - 0.5 + piece / ARC_PIECES, sectors), metres),
    );
    tracePoints(pen, view, [look.origin, ...arc]);
  };
  for (let sector = 0; sector < sectors; sector++) {
    const { metres, opacity } = fillOf(sector);
    withOpacity(pen, opacity, () => fillPath(pen, colour, () => traceWedge(sector, metres)));
    withOpacity(pen, 0.35, () => strokePath(pen, colour, 1, () => traceWedge(sector, sightRadius)));
  }
}
