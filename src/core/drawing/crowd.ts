import { vehicleHeadingAt } from '../figures/vehicle-heading.ts';
import { vehicleOf } from '../figures/vehicles.ts';
import type { Point } from '../geometry/point.ts';
import { sizeOf } from '../trajectories/kinds.ts';
import { positionAt, type Track } from '../trajectories/recording.ts';
import { traceTrack } from './paths.ts';
import { fillPath, type Pen, strokePath, toScreen, traceDisc, type View, withOpacity, writeText } from './pen.ts';
import { paintVehicles, type PlacedVehicle, traceFootprint } from './vehicles.ts';

/** Metres: half the width of a pair of shoulders. */
export const BODY_RADIUS = 0.2;

function bodyPixels(view: View): number {
  return Math.max(1.5, BODY_RADIUS * view.scale);
}

/** Whole paths, one by one, so that a busy route comes out stronger. */
export function paintPaths(pen: Pen, view: View, tracks: readonly Track[], colour: string, opacity: number): void {
  withOpacity(pen, opacity, () =>
    tracks.forEach((track) => strokePath(pen, colour, 1, () => traceTrack(pen, view, track))),
  );
}

export interface CrowdLook {
  colour: string;
  /** Seconds of path behind each person. */
  trail: number;
  /** Outlines only. */
  ghost?: boolean;
}

/** Everyone who is there at `time`, as one shape. */
export function paintCrowd(
  pen: Pen,
  view: View,
  tracks: readonly Track[],
  time: number,
  { colour, trail, ghost }: CrowdLook,
): void {
  const present = tracks.flatMap((track) => {
    const position = positionAt(track, time);
    return position ? [{ track, position }] : [];
  });
  if (trail > 0) {
    const span = { start: time - trail, end: time };
    withOpacity(pen, ghost ? 0.45 : 0.6, () =>
      strokePath(pen, colour, ghost ? 1 : 2, () => present.forEach(({ track }) => traceTrack(pen, view, track, span))),
    );
  }
  const vehicles: PlacedVehicle[] = [];
  const walkers: Point[] = [];
  for (const { track, position } of present) {
    const vehicle = vehicleOf(track);
    if (vehicle) vehicles.push({ track, vehicle, pose: { ...position, heading: vehicleHeadingAt(track, time) } });
    else walkers.push(toScreen(view, position));
  }
  if (vehicles.length > 0) paintVehicles(pen, view, vehicles, colour, ghost);
  const traceBodies = (): void => walkers.forEach((at) => traceDisc(pen, at, bodyPixels(view)));
  if (ghost) strokePath(pen, colour, 1.5, traceBodies);
  else fillPath(pen, colour, traceBodies);
}

/** A person's whole path, and a labelled ring where they are. */
export function paintSelected(pen: Pen, view: View, track: Track, time: number, colour: string): void {
  strokePath(pen, colour, 1.5, () => traceTrack(pen, view, track));
  const position = positionAt(track, time);
  if (!position) return;
  const at = toScreen(view, position);
  const isVehicle = Boolean(vehicleOf(track));
  const radius = (isVehicle ? (sizeOf(track).length / 2) * view.scale : bodyPixels(view)) + 3;
  strokePath(pen, colour, 2, () =>
    isVehicle
      ? traceFootprint(pen, view, track, { ...position, heading: vehicleHeadingAt(track, time) }, 3)
      : traceDisc(pen, at, radius),
  );
  writeText(pen, track.id, { x: at.x, y: at.y - radius - 5 }, colour, 'center');
}
