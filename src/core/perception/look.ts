import { magnitude, type Point } from '../geometry/point.ts';
import { Scenery } from '../geometry/scenery.ts';
import { clamp } from '../statistics.ts';
import { positionAt, type Recording, SAME_TIME, type Track } from '../trajectories/recording.ts';
import { resample } from '../trajectories/resample.ts';
import { headingsOf } from './heading.ts';
import type { Look } from './representation.ts';
import { representationOf, type StateSettings } from './states.ts';

/** What the graph builder takes in for one person. Undefined while that person is not there or is unseen. */
export function lookAt(
  recording: Recording,
  trackIndex: number,
  time: number,
  settings: StateSettings,
): Look | undefined {
  const track = recording.tracks[trackIndex];
  const origin = track && positionAt(track, time);
  if (!origin) return undefined;

  const { step } = settings;
  const sample = Math.floor((time + SAME_TIME) / step);
  const stretch = resample([track], step).findLast(({ firstStep }) => firstStep <= sample + 1);
  const headings = stretch && headingsOf(stretch, step);
  const heading = headings?.[clamp(sample - (stretch?.firstStep ?? 0), 0, headings.length - 1)] ?? 0;

  const sense = representationOf(settings).create(settings);
  const own = velocityAt(track, origin, time, step);
  sense.open(origin.x, origin.y, heading, magnitude(own.x, own.y), new Scenery(recording.obstacles).at(time));
  for (const other of recording.tracks) {
    const position = other === track ? undefined : positionAt(other, time);
    if (!position) continue;
    const velocity = velocityAt(other, position, time, step);
    sense.seePerson(position.x, position.y, velocity.x, velocity.y);
  }
  return { origin, heading, pattern: sense.pattern() };
}

/** Over the step before, or for someone who has just come, the step after. */
function velocityAt(track: Track, position: Point, time: number, step: number): Point {
  const before = positionAt(track, time - step);
  const [from, to] = before ? [before, position] : [position, positionAt(track, time + step) ?? position];
  return { x: (to.x - from.x) / step, y: (to.y - from.y) / step };
}
