import { countUpTo } from '../statistics.ts';
import { endOf, locate, startOf, type TimeSpan, type Track } from '../trajectories/recording.ts';
import { type Pen, screenX, screenY, type View } from './pen.ts';

/** Screen pixels. Rows closer together than this are not drawn, which is most of a dense track. */
const FINEST = 1.5;

export type Tracer = Pick<Pen, 'moveTo' | 'lineTo'> & { finest?: number };

const place = { x: NaN, y: NaN };

/** Adds a track, or the part within `span`, to the current path. Gaps stay open. It allocates nothing. */
export function traceTrack(pen: Tracer, view: View, track: Track, span?: TimeSpan): void {
  const start = Math.max(span ? span.start : -Infinity, startOf(track));
  const end = Math.min(span ? span.end : Infinity, endOf(track));
  if (start > end) return;
  const { t } = track;
  const { finest = FINEST } = pen;
  let lastX = NaN;
  let lastY = NaN;
  if (locate(track, start, place)) pen.moveTo((lastX = screenX(view, place.x)), (lastY = screenY(view, place.y)));
  for (let row = countUpTo(t, start); row < t.length && t[row] < end; row++) {
    const x = screenX(view, track.x[row]);
    const y = screenY(view, track.y[row]);
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < finest) continue;
    if (Number.isNaN(lastX)) {
      if (!Number.isNaN(x)) pen.moveTo(x, y);
    } else if (!Number.isNaN(x)) pen.lineTo(x, y);
    lastX = x;
    lastY = y;
  }
  if (!Number.isNaN(lastX) && locate(track, end, place)) pen.lineTo(screenX(view, place.x), screenY(view, place.y));
}
