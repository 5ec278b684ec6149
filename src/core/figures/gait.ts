import { distance, type Point, wrapAngle } from '../geometry/point.ts';
import { seededRandom, streamNamed } from '../random.ts';
import { clamp } from '../statistics.ts';
import { kindOf } from '../trajectories/kinds.ts';
import { endOf, positionAt, startOf, type Track } from '../trajectories/recording.ts';
import { vehicleHeadingAt } from './vehicle-heading.ts';

/** Seconds between the samples of a gait, and to each side of one over which its velocity is taken. */
const STEP = 0.2;
const REACH = 0.3;
/** m/s. Anyone slower keeps facing as they did. */
const MOVING = 0.15;
/** Radians a second. */
const FASTEST_TURN = 5;
/** A step is this many metres × √(speed in m/s), which is 0.71 m at 1.3 m/s, but no longer than a leg allows. */
const STEP_FACTOR = 0.62;
const LONGEST_STEP = 1.1;
/** Steps a second. */
const CADENCE = 1.85;
/** People are this share taller or shorter than the standard figure. */
const SIZE_RANGE = 0.06;

/** Where a figure is and how far through its stride. */
export interface Pose extends Point {
  /** Radians anticlockwise from +x, without jumps of a whole turn. */
  heading: number;
  /** Radians; a step takes π. */
  phase: number;
  /** Metres; 0 for someone who stands. */
  stepLength: number;
  /** Times the standard figure. */
  size: number;
}

interface Gait {
  headings: Float32Array;
  phases: Float32Array;
  stepLengths: Float32Array;
  size: number;
}

const gaits = new WeakMap<Track, Gait>();

/** The legs follow the ground that is covered, so feet do not slide, and the pose depends on the time alone. */
export function poseAt(track: Track, time: number): Pose | undefined {
  const position = time >= startOf(track) - STEP && time <= endOf(track) + STEP && positionAt(track, time);
  if (!position) return undefined;
  if (kindOf(track) !== 'walker')
    return { ...position, heading: vehicleHeadingAt(track, time), phase: 0, stepLength: 0, size: 1 };
  if (track.isPart) return steadyPose(track, time, position);
  const gait = gaits.get(track) ?? gaitOf(track);
  gaits.set(track, gait);
  const place = Math.max(0, (time - startOf(track)) / STEP);
  const sample = Math.min(Math.floor(place), gait.phases.length - 2);
  const read = (values: Float32Array): number =>
    values[sample] + (place - sample) * (values[sample + 1] - values[sample]);
  const { x, y } = position;
  return {
    x,
    y,
    heading: read(gait.headings),
    phase: read(gait.phases),
    stepLength: read(gait.stepLengths),
    size: gait.size,
  };
}

/** Part of a track lacks the steps so far. So the legs keep a steady beat, which is the same in the next part. */
function steadyPose(track: Track, time: number, position: Point): Pose {
  const { speed, direction } = motionAt(track, time);
  const random = seededRandom(streamNamed(track.id));
  const [atRest, beat, size] = [random(), random(), random()];
  const [dx, dy] = [track.x, track.y].map((column) => column[column.length - 1] - column[0]);
  return {
    ...position,
    heading: speed >= MOVING ? direction : dx || dy ? Math.atan2(dy, dx) : 2 * Math.PI * atRest,
    phase: Math.PI * (2 * beat + CADENCE * time),
    stepLength: Math.min(LONGEST_STEP, speed / CADENCE),
    size: 1 + SIZE_RANGE * (2 * size - 1),
  };
}

function gaitOf(track: Track): Gait {
  const count = Math.ceil((endOf(track) - startOf(track)) / STEP) + 2;
  const motions = Array.from({ length: count }, (_, i) => motionAt(track, startOf(track) + i * STEP));
  const random = seededRandom(streamNamed(track.id));
  const [headings, phases, stepLengths] = [0, 1, 2].map(() => new Float32Array(count));
  let heading = motions.find(({ speed }) => speed >= MOVING)?.direction ?? 2 * Math.PI * random();
  let phase = 2 * Math.PI * random();
  motions.forEach(({ speed, direction }, i) => {
    const stepLength = Math.min(LONGEST_STEP, STEP_FACTOR * Math.sqrt(speed));
    if (speed >= MOVING) heading += clamp(wrapAngle(direction - heading), -FASTEST_TURN * STEP, FASTEST_TURN * STEP);
    if (speed > 0) phase += (Math.PI * speed * STEP) / stepLength;
    headings[i] = heading;
    phases[i] = phase;
    stepLengths[i] = stepLength * Math.min(1, speed / MOVING);
  });
  return { headings, phases, stepLengths, size: 1 + SIZE_RANGE * (2 * random() - 1) };
}

function motionAt(track: Track, time: number): { speed: number; direction: number } {
  const now = Math.min(time, endOf(track));
  const [before, after] = [Math.max(now - REACH, startOf(track)), Math.min(now + REACH, endOf(track))];
  const [from, to] = [positionAt(track, before), positionAt(track, after)];
  if (!from || !to || after <= before) return { speed: 0, direction: 0 };
  return { speed: distance(from, to) / (after - before), direction: Math.atan2(to.y - from.y, to.x - from.x) };
}
