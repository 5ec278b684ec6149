import { type MotionStep, smoothedPositions } from './motion.ts';
import { boxAt, scaledBox, type Sighting } from './sighting.ts';
import type { Walker } from './walker.ts';

/** What was believed about a walker in one frame. */
export interface Footstep extends Sighting {
  across: MotionStep;
  down: MotionStep;
}

export function footstepOf({ box, confidence, across, down }: Walker, frame: number): Footstep {
  return { frame, box, confidence, across, down };
}

/** Consecutive footsteps, smoothed with hindsight and enlarged by `scale` to the full-size frame. */
export function sightingsAlong(trail: Footstep[], scale: number): Sighting[] {
  if (trail.length === 0) return [];
  const xs = smoothedPositions(trail.map((step) => step.across));
  const ys = smoothedPositions(trail.map((step) => step.down));
  return trail.map(({ frame, box, confidence }, i) => ({
    frame,
    box: scaledBox(boxAt({ x: xs[i], y: ys[i] }, box.width, box.height), scale),
    confidence,
  }));
}
