import { magnitude, wrapAngle } from '../geometry/point.ts';
import { stretchesOf, type Track } from './recording.ts';

/**
 * The direction of travel at each row, in radians, taken over `reach` to either side so that the jitter of someone who
 * stands does not turn them. NaN in a gap, and on a stretch that never goes as far as `reach`.
 */
export function travelHeadings(track: Track, reach: number): Float64Array {
  const headings = new Float64Array(track.t.length).fill(NaN);
  for (const { x, y } of stretchesOf(track)) {
    const first = (x.byteOffset - track.x.byteOffset) / x.BYTES_PER_ELEMENT;
    const marks = [0];
    for (let row = 1, last = 0; row < x.length; row++)
      if (magnitude(x[row] - x[last], y[row] - y[last]) >= reach) marks.push((last = row));
    if (marks.length < 2) continue;
    const atMarks = marks.map((_, n) => {
      const [from, to] = [marks[Math.max(n - 1, 0)], marks[Math.min(n + 1, marks.length - 1)]];
      return Math.atan2(y[to] - y[from], x[to] - x[from]);
    });
    marks.forEach((mark, n) => {
      const next = marks[n + 1] ?? x.length;
      const turn = wrapAngle((atMarks[n + 1] ?? atMarks[n]) - atMarks[n]);
      for (let row = mark; row < next; row++) {
        const share = magnitude(x[row] - x[mark], y[row] - y[mark]) / reach;
        headings[first + row] = wrapAngle(atMarks[n] + share * turn);
      }
    });
  }
  return headings;
}
