import { vehicleHeadingAt } from '../figures/vehicle-heading.ts';
import { vehicleOf } from '../figures/vehicles.ts';
import { clamp } from '../statistics.ts';
import { sizeOf } from '../trajectories/kinds.ts';
import { positionAt, type Track } from '../trajectories/recording.ts';
import { InView } from './in-view.ts';
import { traceTrack, type Tracer } from './paths.ts';
import { fillPath, type Pen, strokePath, toScreen, traceDisc, type View, withOpacity, writeText } from './pen.ts';
import { paintLabel } from './scenario-shapes.ts';
import { paintVehicles, type PlacedVehicle, traceFootprint } from './vehicles.ts';

/** Metres: half the width of a pair of shoulders. */
export const BODY_RADIUS = 0.2;

/** More marks than this go into a raster, where the pen has one. */
export const MANY = 500;
/** Screen pixels. Few bodies of a larger radius fit in view. */
const LARGEST_PLOTTED = 30;
/** m/s. A large crowd has no trails while those of such walkers would hardly stick out of their bodies. */
const WALKING = 1.3;

const inView = new InView();

function bodyPixels(view: View): number {
  return Math.max(1.5, BODY_RADIUS * view.scale);
}

/** The bodies of a large crowd shrink further, or from afar it would be one blot. */
export function plottedPixels(view: View): number {
  return Math.max(BODY_RADIUS * view.scale, clamp(0.5 * view.scale, 0.5, 1.5));
}

/** Whole paths, one by one, so that a busy route comes out stronger. */
export function paintPaths(pen: Pen, view: View, tracks: readonly Track[], colour: string, opacity: number): void {
  if (pen.plot && tracks.length > MANY) {
    return pen.plot(colour, (raster) => {
      Object.assign(raster, { opacity, isLayering: true });
      for (const track of tracks) traceTrack(raster, view, track);
    });
  }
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
  const { present, count, track: shown, x, y } = inView.find(view, tracks, time, trail);
  const span = { start: time - trail, end: time };
  const traceTrails = (tracer: Tracer): void => {
    for (let i = 0; trail > 0 && i < count; i++) traceTrack(tracer, view, tracks[shown[i]], span);
  };
  const vehicles: PlacedVehicle[] = [];
  const eachWalker = (draw: (x: number, y: number) => void): void => {
    for (let i = 0; i < count; i++) {
      const track = tracks[shown[i]];
      const vehicle = vehicleOf(track);
      const position = vehicle && positionAt(track, time);
      if (position) vehicles.push({ track, vehicle, pose: { ...position, heading: vehicleHeadingAt(track, time) } });
      else draw(x[i], y[i]);
    }
  };
  const trailOpacity = ghost ? 0.45 : 0.6;
  if (pen.plot && present > MANY && bodyPixels(view) <= LARGEST_PLOTTED) {
    const radius = plottedPixels(view);
    pen.plot(colour, (raster) => {
      // Trails fade as the bodies shrink, so that they do not drown them.
      raster.lineWidth = ghost ? 1 : clamp(radius / 1.5, 1, 2);
      raster.opacity = trailOpacity * clamp(radius / 3, 0.3, 1);
      if (WALKING * trail * view.scale > radius + 1) traceTrails(raster);
      raster.opacity = 1;
      const [outer, hole] = ghost ? [radius + 0.6, radius - 0.6] : [radius, 0];
      eachWalker((atX, atY) => raster.disc(atX, atY, outer, hole));
    });
  } else {
    withOpacity(pen, trailOpacity, () => strokePath(pen, colour, ghost ? 1 : 2, () => traceTrails(pen)));
    const traceBodies = (): void => eachWalker((atX, atY) => traceDisc(pen, { x: atX, y: atY }, bodyPixels(view)));
    if (ghost) strokePath(pen, colour, 1.5, traceBodies);
    else fillPath(pen, colour, traceBodies);
  }
  if (vehicles.length > 0) paintVehicles(pen, view, vehicles, colour, ghost);
}

/** A person's whole path, and a labelled ring where they are. On a `background`, the label shows in a throng. */
export function paintSelected(
  pen: Pen,
  view: View,
  track: Track,
  time: number,
  colour: string,
  background?: string,
): void {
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
  if (background) paintLabel(pen, track.id, { x: at.x, y: at.y - radius - 11 }, colour, background, 0.9);
  else writeText(pen, track.id, { x: at.x, y: at.y - radius - 5 }, colour, 'center');
}
