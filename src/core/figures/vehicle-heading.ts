import { magnitude, wrapAngle } from '../geometry/point.ts';
import { clamp, countUpTo } from '../statistics.ts';
import type { Track } from '../trajectories/recording.ts';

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
  const headings = track.facing?.some(Number.isFinite) ? track.facing.slice() : travelHeadings(track);
  let last = headings.find(Number.isFinite) ?? 0;
  return headings.map((heading) => (last += wrapAngle(heading - last) || 0));
}

/** Marks are set a baseline apart. Each has the direction between its neighbours, and rows blend those by distance. */
function travelHeadings({ x, y }: Track): Float64Array {
  const apart = (a: number, b: number): number => magnitude(x[a] - x[b], y[a] - y[b]);
  const marks = [0];
  for (let row = 1; row < x.length; row++) if (apart(row, marks[marks.length - 1]) >= BASELINE) marks.push(row);
  if (marks.length === 1) marks.push(x.length - 1);
  const directions = marks.map((row, i) => {
    const [before, after] = [marks[i - 1] ?? row, marks[i + 1] ?? row];
    return Math.atan2(y[after] - y[before], x[after] - x[before]);
  });
  const headings = new Float64Array(x.length).fill(directions[marks.length - 1]);
  for (let i = 0; i + 1 < marks.length; i++) {
    const turn = wrapAngle(directions[i + 1] - directions[i]) / (apart(marks[i], marks[i + 1]) || 1);
    for (let row = marks[i]; row < marks[i + 1]; row++) headings[row] = directions[i] + turn * apart(marks[i], row);
  }
  return headings;
}
