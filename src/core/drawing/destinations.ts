import type { Point } from '../geometry/point.ts';
import { paintArrow } from './arrow.ts';
import { type Pen, strokePath, toScreen, toWorld, traceDisc, type View } from './pen.ts';

/** Screen pixels. */
const [RADIUS, MARGIN, SHAFT] = [5, 8, 16];

/** A ring for each. One that is out of view, as some data sets put them to mean a direction, is an arrow at the edge. */
export function paintDestinations(pen: Pen, view: View, destinations: readonly Point[], colour: string): void {
  const [middleX, middleY] = [view.width / 2, view.height / 2];
  for (const destination of destinations) {
    const at = toScreen(view, destination);
    const [awayX, awayY] = [at.x - middleX, at.y - middleY];
    const inView = Math.min((middleX - MARGIN) / Math.abs(awayX), (middleY - MARGIN) / Math.abs(awayY));
    const along = (share: number): Point => toWorld(view, { x: middleX + share * awayX, y: middleY + share * awayY });
    if (inView >= 1) strokePath(pen, colour, 1.5, () => traceDisc(pen, at, RADIUS));
    else paintArrow(pen, view, [along(inView - SHAFT / Math.hypot(awayX, awayY)), along(inView)], colour, 1.5);
  }
}
