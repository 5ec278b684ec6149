import type { Point } from '../geometry/point.ts';
import { countUpTo } from '../statistics.ts';
import { endOf, positionAt, startOf, type TimeSpan, type Track } from '../trajectories/recording.ts';
import { type Pen, screenX, screenY, type View } from './pen.ts';

/** Screen pixels. Rows closer together than this are not drawn, which is most of a dense track. */
const FINEST = 1.5;

/** Adds a track, or the part within `span`, to the current path. Gaps stay open. */
export function traceTrack(pen: Pen, view: View, track: Track, span?: TimeSpan): void {
  const start = Math.max(span?.start ?? -Infinity, startOf(track));
  const end = Math.min(span?.end ?? Infinity, endOf(track));
  if (start > end) return;
  let lastX = NaN;
  let lastY = NaN;
  const reach = (x: number, y: number, finest: number): void => {
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < finest) return;
    if (!Number.isNaN(x)) pen[Number.isNaN(lastX) ? 'moveTo' : 'lineTo'](x, y);
    lastX = x;
    lastY = y;
  };
  const reachEnd = (point: Point | undefined): void =>
    point && reach(screenX(view, point.x), screenY(view, point.y), 0);
  reachEnd(positionAt(track, start));
  for (let row = countUpTo(track.t, start); row < track.t.length && track.t[row] < end; row++) {
    reach(screenX(view, track.x[row]), screenY(view, track.y[row]), FINEST);
  }
  reachEnd(positionAt(track, end));
}
