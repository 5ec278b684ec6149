import { type Homography, project } from '../geometry/homography.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import { distance, type Point } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import type { Track } from '../trajectories/recording.ts';

export function scaling(factor: number): Homography {
  return [factor, 0, 0, 0, factor, 0, 0, 0, 1];
}

/** Takes a track from its file's units to seconds and metres, in place. */
export function convertTrack(track: Track, ticksPerSecond: number, toMetres: Homography, sizesInMetres = false): void {
  const { t, x, y, facing, size } = track;
  if (size && !sizesInMetres) {
    const scale = radiusOnGround(toMetres, { x: x[0], y: y[0] }, 1);
    track.size = { length: size.length * scale, width: size.width * scale };
  }
  for (let row = 0; row < t.length; row++) {
    t[row] /= ticksPerSecond;
    if (Number.isNaN(x[row])) continue;
    const ground = project(toMetres, { x: x[row], y: y[row] });
    if (!Number.isFinite(ground.x + ground.y))
      throw new InputError(
        `the homography sends (${x[row]}, ${y[row]}) to infinity; check that it belongs to this file.`,
      );
    if (facing) {
      const ahead = project(toMetres, { x: x[row] + Math.cos(facing[row]), y: y[row] + Math.sin(facing[row]) });
      facing[row] = Math.atan2(ahead.y - ground.y, ahead.x - ground.x);
    }
    x[row] = ground.x;
    y[row] = ground.y;
  }
}

/** Then turns y round. */
export function mirrored(toMetres: Homography): Homography {
  return toMetres.map((value, index) => (index >= 3 && index < 6 ? 0 - value : value));
}

/** A circle becomes an ellipse; this is the radius of a circle with that area. */
function radiusOnGround(toMetres: Homography, { x, y }: Point, radius: number): number {
  const centre = project(toMetres, { x, y });
  const across = distance(centre, project(toMetres, { x: x + radius, y }));
  const along = distance(centre, project(toMetres, { x, y: y + radius }));
  return Math.sqrt(across * along);
}

export function convertObstacle(obstacle: Obstacle, ticksPerSecond: number, toMetres: Homography): Obstacle {
  const timed = { ...obstacle };
  if (timed.from !== undefined) timed.from /= ticksPerSecond;
  if (timed.until !== undefined) timed.until /= ticksPerSecond;
  if (timed.shape !== 'circle') return { ...timed, points: timed.points.map((point) => project(toMetres, point)) };
  return {
    ...timed,
    centre: project(toMetres, timed.centre),
    radius: radiusOnGround(toMetres, timed.centre, timed.radius),
  };
}
