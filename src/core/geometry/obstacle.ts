import type { Point } from './point.ts';

/** Seconds. An obstacle without them is always there. */
interface Lifetime {
  from?: number;
  until?: number;
}

/** A chain of thin walls. */
export interface Wall extends Lifetime {
  shape: 'wall';
  points: Point[];
}

/** A solid area, wound either way. The first point is not repeated at the end. */
export interface Polygon extends Lifetime {
  shape: 'polygon';
  points: Point[];
  /** Open ground inside it. */
  holes?: Point[][];
}

export interface Circle extends Lifetime {
  shape: 'circle';
  centre: Point;
  radius: number;
}

/** In metres. */
export type Obstacle = Wall | Polygon | Circle;

export function isPresent(obstacle: Lifetime, time: number): boolean {
  return time >= (obstacle.from ?? -Infinity) && time <= (obstacle.until ?? Infinity);
}
