import type { Calibration } from '../calibration/calibration.ts';
import type { Size } from '../calibration/lens.ts';
import { solveCalibration, type SolvedCalibration } from '../calibration/solve.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import type { Point } from '../geometry/point.ts';
import { type Recording, recordingOf, type Track } from '../trajectories/recording.ts';
import { groundObstacles } from './ground-obstacles.ts';
import { forEachPlace } from './interpolation.ts';
import type { FrameTimes, Person, Place } from './person.ts';

export interface TrackedVideo {
  people: readonly Person[];
  /** Drawn on the floor, in pixels. */
  obstacles: readonly Obstacle[];
  calibration: Calibration;
  size: Size;
  times: FrameTimes;
}

/**
 * A row for every frame in which a person is seen, not only for keys: even steps in the picture are uneven on the
 * ground, and the recording must show what the overlay does. Frames beyond the horizon become gaps.
 */
export function trackedRecording({ people, obstacles, calibration, size, times }: TrackedVideo): Recording {
  const solved = solveCalibration(calibration, size);
  const tracks = people.filter(({ proposed }) => !proposed).map((person) => groundTrack(person, solved, times));
  return recordingOf(
    tracks.filter(({ t }) => t.length > 0),
    obstacles.flatMap((obstacle) => groundObstacles(obstacle, solved)),
  );
}

function groundTrack(person: Person, solved: SolvedCalibration, times: FrameTimes): Track {
  const [t, x, y, facing]: number[][] = [[], [], [], []];
  const addRow = (time: number, ground: Point, angle: number): void => {
    t.push(time);
    x.push(ground.x);
    y.push(ground.y);
    facing.push(angle);
  };
  let previous = -1;
  forEachPlace(person, times, (place, frame) => {
    const ground = solved.toGround(place);
    if (!ground) return;
    if (previous >= 0 && times[frame] <= times[previous]) {
      // Rows must rise strictly, and a damaged video can repeat a timestamp.
      previous = frame;
      return;
    }
    if (previous >= 0 && frame > previous + 1) addRow((times[previous] + times[frame]) / 2, { x: NaN, y: NaN }, NaN);
    addRow(times[frame], ground, groundFacing(place, ground, solved));
    previous = frame;
  });
  const track: Track = { id: person.id, t: Float64Array.from(t), x: Float64Array.from(x), y: Float64Array.from(y) };
  if (person.kind !== 'walker') track.kind = person.kind;
  if (facing.some(Number.isFinite)) track.facing = Float64Array.from(facing);
  return track;
}

/** Perspective does not keep angles, so the direction is that of a tiny step on the ground. */
function groundFacing({ x, y, facing }: Place, ground: Point, solved: SolvedCalibration): number {
  if (facing === undefined) return NaN;
  const ahead = solved.toGround({ x: x + 0.01 * Math.cos(facing), y: y + 0.01 * Math.sin(facing) });
  return ahead ? Math.atan2(ahead.y - ground.y, ahead.x - ground.x) : NaN;
}
