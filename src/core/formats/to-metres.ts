import { type Homography, project } from '../geometry/homography.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import { distance } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import type { Track } from '../trajectories/recording.ts';

export function scaling(factor: number): Homography {
  return [factor, 0, 0, 0, factor, 0, 0, 0, 1];
}

/** Takes a track from its file's units to seconds and metres. */
export function convertTrack(track: Track, ticksPerSecond: number, toMetres: Homography): Track {
  const converted: Track = {
    ...track,
    t: track.t.map((tick) => tick / ticksPerSecond),
    x: track.x.slice(),
    y: track.y.slice(),
  };
  const facing = track.facing && (converted.facing = track.facing.slice());
  track.x.forEach((x, row) => {
    const y = track.y[row];
    if (Number.isNaN(x)) return;
    const ground = project(toMetres, { x, y });
    if (!Number.isFinite(ground.x + ground.y)) {
      throw new InputError(`the homography sends (${x}, ${y}) to infinity; check that it belongs to this file.`);
    }
    converted.x[row] = ground.x;
    converted.y[row] = ground.y;
    if (!facing) return;
    const ahead = project(toMetres, { x: x + Math.cos(facing[row]), y: y + Math.sin(facing[row]) });
    facing[row] = Math.atan2(ahead.y - ground.y, ahead.x - ground.x);
  });
  return converted;
}

export function convertObstacle(obstacle: Obstacle, ticksPerSecond: number, toMetres: Homography): Obstacle {
  const timed = { ...obstacle };
  if (timed.from !== undefined) timed.from /= ticksPerSecond;
  if (timed.until !== undefined) timed.until /= ticksPerSecond;
  if (timed.shape !== 'circle') return { ...timed, points: timed.points.map((point) => project(toMetres, point)) };
  const { x, y } = timed.centre;
  const centre = project(toMetres, timed.centre);
  const across = distance(centre, project(toMetres, { x: x + timed.radius, y }));
  const along = distance(centre, project(toMetres, { x, y: y + timed.radius }));
  // The circle becomes an ellipse; this circle has the same area.
  return { ...timed, centre, radius: Math.sqrt(across * along) };
}
