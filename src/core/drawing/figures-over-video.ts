import type { SolvedCalibration } from '../calibration/solve.ts';
import { groundUnder, PAINTS, PARTS, placeParts, pointOn, type Vector } from '../figures/body.ts';
import { type Pose, poseAt } from '../figures/gait.ts';
import { type Perspective, perspectiveAt } from '../figures/perspective.ts';
import type { Troupe } from '../figures/staging.ts';
import { facesOf, type Vehicle, VEHICLE_PAINTS, vehicleOf } from '../figures/vehicles.ts';
import { distance, type Point, shareAlong, between } from '../geometry/point.ts';
import { pointAt } from '../geometry/rings.ts';
import { fillPath, type Pen, strokePath, tracePoints, type View, withOpacity } from './pen.ts';

/** Metres. */
const SHADOW_RADIUS = 0.3;
const RING_RADIUS = 0.42;
const STATURE = 1.75;
const OUTLINE = '#14171c';

/** A virtual person who shows in the picture. `feet` and `head` are pixels of the video. */
export interface SeenFigure {
  id: string;
  colour: string;
  pose: Pose;
  vehicle?: Vehicle;
  perspective: Perspective;
  feet: Point;
  head: Point;
}

/** The farthest first. Recorded people are left out, since the video shows them already. */
export function figuresSeen(troupes: readonly Troupe[], time: number, calibration: SolvedCalibration): SeenFigure[] {
  const { width, height } = calibration.size;
  const seen: SeenFigure[] = [];
  for (const { tracks, colour } of troupes.filter(({ isRecorded }) => !isRecorded)) {
    for (const track of tracks) {
      const pose = poseAt(track, time);
      const perspective = pose && perspectiveAt(calibration, pose);
      const [feet, head] = [0, STATURE].map((above) => pose && perspective?.pixelOf(pose, above * pose.size));
      if (!pose || !perspective || !feet || !head) continue;
      const reach = perspective.scale / 2;
      const isBeside = Math.max(feet.x, head.x) < -reach || Math.min(feet.x, head.x) > width + reach;
      const isBeyond = Math.max(feet.y, head.y) < -reach || Math.min(feet.y, head.y) > height + reach;
      if (!isBeside && !isBeyond)
        seen.push({ id: track.id, colour, pose, vehicle: vehicleOf(track), perspective, feet, head });
    }
  }
  return seen.sort((a, b) => a.feet.y - b.feet.y);
}

export function figureAt(figures: readonly SeenFigure[], pixel: Point): SeenFigure | undefined {
  return figures.findLast(
    ({ feet, head, perspective }) =>
      distance(pixel, between(feet, head, shareAlong(pixel, feet, head))) <= SHADOW_RADIUS * perspective.scale,
  );
}

export function paintFigures(
  pen: Pen,
  view: View,
  figures: readonly SeenFigure[],
  marked?: { id: string; colour: string },
): void {
  for (const figure of figures) {
    withOpacity(pen, 0.25, () => fillPath(pen, OUTLINE, () => traceAround(pen, view, figure, SHADOW_RADIUS)));
    if (figure.id === marked?.id) strokePath(pen, marked.colour, 2, () => traceAround(pen, view, figure, RING_RADIUS));
  }
  for (const figure of figures) {
    if (figure.vehicle) paintVehicle(pen, view, figure, figure.vehicle);
    else paintBody(pen, view, figure);
  }
}

/** From the ground up, which is nearly the order in which a camera above sees the parts. */
function paintVehicle(pen: Pen, view: View, { pose, perspective, colour }: SeenFigure, { body, scale }: Vehicle): void {
  for (const solid of body.solids) {
    for (const face of facesOf(solid)) {
      const pixels = face.flatMap((corner) => perspective.pixelOf(groundUnder(pose, corner, scale), corner[1]) ?? []);
      fillPath(pen, VEHICLE_PAINTS[solid.paint] ?? colour, () => tracePoints(pen, view, pixels));
    }
  }
}

function traceAround(pen: Pen, view: View, { pose, perspective }: SeenFigure, radius: number): void {
  const ring = Array.from({ length: 17 }, (_, i) => perspective.pixelOf(pointAt(pose, radius, (i * Math.PI) / 8), 0));
  tracePoints(
    pen,
    view,
    ring.filter((pixel) => pixel !== undefined),
  );
}

/** Each capsule is a line with round ends, and a broad one is two side by side. The nearest is painted last. */
function paintBody(pen: Pen, view: View, { pose, perspective, colour, feet }: SeenFigure): void {
  const { scale, steepness, pixelOf } = perspective;
  const groundOf = (point: Vector): Point => groundUnder(pose, point, [pose.size, pose.size, pose.size]);
  const strokes = placeParts(pose).placements.map((placement, index) => {
    const { top, bottom, radius, breadth = 1, paint } = PARTS[index];
    const aside = radius * (breadth - 1);
    const corners: Vector[] = [
      [aside, top, 0],
      [aside, bottom, 0],
      [-aside, bottom, 0],
      [-aside, top, 0],
      [aside, top, 0],
    ];
    const outline = corners.flatMap((corner) => {
      const point = pointOn(placement, corner);
      return pixelOf(groundOf(point), point[1] * pose.size) ?? [];
    });
    const middle = pointOn(placement, [0, (top + bottom) / 2, 0]);
    const toward = ((pixelOf(groundOf(middle), 0)?.y ?? feet.y) - feet.y) / (scale * steepness || 1);
    const nearness = toward * Math.sqrt(1 - steepness ** 2) + middle[1] * steepness;
    return { outline, nearness, width: 2 * radius * pose.size * scale * view.scale, colour: PAINTS[paint] ?? colour };
  });
  for (const { outline, width } of strokes)
    strokePath(pen, OUTLINE, width + 1.2, () => tracePoints(pen, view, outline));
  for (const { outline, width, colour: paint } of strokes.sort((a, b) => a.nearness - b.nearness)) {
    strokePath(pen, paint, width, () => tracePoints(pen, view, outline));
  }
}
