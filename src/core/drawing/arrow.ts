import type { Point } from '../geometry/point.ts';
import { type Pen, strokePath, toScreen, tracePoints, type View } from './pen.ts';

/** Screen pixels, and radians off the shaft. */
const BARB = { length: 5, angle: 0.5 };

/** A line through `points` with a head at the last. */
export function paintArrow(pen: Pen, view: View, points: readonly Point[], colour: string, width: number): void {
  const [from, tip] = points.slice(-2).map((point) => toScreen(view, point));
  if (!tip) return;
  const back = Math.atan2(from.y - tip.y, from.x - tip.x);
  const length = Math.min(BARB.length + width, Math.hypot(from.x - tip.x, from.y - tip.y));
  strokePath(pen, colour, width, () => {
    tracePoints(pen, view, points);
    for (const angle of [back - BARB.angle, back + BARB.angle]) {
      pen.moveTo(tip.x, tip.y);
      pen.lineTo(tip.x + length * Math.cos(angle), tip.y + length * Math.sin(angle));
    }
  });
}
