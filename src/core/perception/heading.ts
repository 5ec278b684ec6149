import { magnitude } from '../geometry/point.ts';
import type { SampledStretch } from '../trajectories/resample.ts';

/** m/s. Slower movement has no direction to speak of, so the person keeps the heading they had. */
export const STANDING_SPEED = 0.1;

export function headingAfter(heading: number, velocityX: number, velocityY: number): number {
  return magnitude(velocityX, velocityY) < STANDING_SPEED ? heading : Math.atan2(velocityY, velocityX);
}

/** Radians at each sample: the direction of the step that led there. Until they first move, people face that way. */
export function headingsOf({ x, y }: SampledStretch, step: number): Float64Array {
  const headings = new Float64Array(x.length).fill(NaN);
  for (let i = 1; i < x.length; i++) {
    headings[i] = headingAfter(headings[i - 1], (x[i] - x[i - 1]) / step, (y[i] - y[i - 1]) / step);
  }
  const firstMove = headings.findIndex((heading) => !Number.isNaN(heading));
  return firstMove < 0 ? headings.fill(0) : headings.fill(headings[firstMove], 0, firstMove);
}
