import type { Look } from '../perception/look.ts';
import { fillPath, type Pen, strokePath, tracePoints, type View, withOpacity } from './pen.ts';

/** The free space that a person sees, and the rays that measure it. */
export function paintRays(pen: Pen, view: View, { origin, angles, distances }: Look, colour: string): void {
  const ends = Array.from(angles, (angle, ray) => ({
    x: origin.x + distances[ray] * Math.cos(angle),
    y: origin.y + distances[ray] * Math.sin(angle),
  }));
  withOpacity(pen, 0.12, () => fillPath(pen, colour, () => tracePoints(pen, view, [origin, ...ends])));
  withOpacity(pen, 0.4, () =>
    strokePath(pen, colour, 1, () => ends.forEach((end) => tracePoints(pen, view, [origin, end]))),
  );
}
