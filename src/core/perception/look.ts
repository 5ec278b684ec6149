import type { Point } from '../geometry/point.ts';
import { Scenery } from '../geometry/scenery.ts';
import { positionAt, type Recording, SAME_TIME } from '../trajectories/recording.ts';
import { resample } from '../trajectories/resample.ts';
import { Eye } from './eye.ts';
import { headingsOf } from './heading.ts';
import type { PerceptionSettings } from './parameters.ts';

export interface Look {
  origin: Point;
  /** Radians anticlockwise from +x. */
  angles: Float64Array;
  /** Metres. */
  distances: Float64Array;
}

/** The rays that the graph builder casts for one person. Undefined while that person is not there or is unseen. */
export function lookAt(
  recording: Recording,
  trackIndex: number,
  time: number,
  settings: PerceptionSettings,
): Look | undefined {
  const track = recording.tracks[trackIndex];
  const origin = track && positionAt(track, time);
  if (!origin) return undefined;

  const { step } = settings;
  const sample = Math.floor((time + SAME_TIME) / step);
  const stretch = resample([track], step).findLast(({ firstStep }) => firstStep <= sample + 1);
  const headings = stretch && headingsOf(stretch, step);
  const heading = headings?.[Math.min(headings.length - 1, Math.max(0, sample - (stretch?.firstStep ?? 0)))] ?? 0;

  const eye = new Eye(settings);
  eye.open(origin, heading, new Scenery(recording.obstacles).at(time));
  for (const other of recording.tracks) {
    const position = other === track ? undefined : positionAt(other, time);
    if (position) eye.seePerson(position.x, position.y);
  }
  return { origin, angles: eye.angles.map((angle) => heading + angle), distances: eye.distances };
}
