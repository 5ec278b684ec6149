import { wrapAngle } from '../geometry/point.ts';
import { clamp, countUpTo } from '../statistics.ts';
import type { Track } from '../trajectories/recording.ts';
import { travelHeadings } from '../trajectories/travel-headings.ts';

/** Metres that a vehicle must cover to show a direction, so that the jitter of a parked one does not spin it. */
const BASELINE = 0.8;

const known = new WeakMap<Track, Float64Array>();

/** Radians, without jumps of a whole turn: where the track says that it faces, or else the way that it travels. */
export function vehicleHeadingAt(track: Track, time: number): number {
  const headings = known.get(track) ?? headingsOf(track);
  known.set(track, headings);
  const { t } = track;
  const row = clamp(countUpTo(t, time) - 1, 0, t.length - 1);
  const next = Math.min(row + 1, t.length - 1);
  return headings[row] + clamp((time - t[row]) / (t[next] - t[row] || 1), 0, 1) * (headings[next] - headings[row]);
}

function headingsOf(track: Track): Float64Array {
  const headings = track.facing?.some(Number.isFinite) ? track.facing.slice() : travelHeadings(track, BASELINE);
  const { x, y } = track;
  let last = headings.find(Number.isFinite) ?? Math.atan2(y[y.length - 1] - y[0], x[x.length - 1] - x[0]);
  return headings.map((heading) => (last += wrapAngle(heading - last) || 0));
}
