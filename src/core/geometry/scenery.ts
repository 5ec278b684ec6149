import { countUpTo, sorted } from '../statistics.ts';
import { Layout } from './layout.ts';
import { isPresent, type Obstacle } from './obstacle.ts';
import type { Point } from './point.ts';

/** Obstacles that come and go. */
export class Scenery {
  private readonly obstacles: readonly Obstacle[];
  private readonly floor: readonly Point[][] | undefined;
  private readonly changes: Float64Array;
  private standing: Obstacle[] = [];
  private layout: Layout | undefined;

  constructor(obstacles: readonly Obstacle[], floor?: readonly Point[][]) {
    this.obstacles = obstacles;
    this.floor = floor;
    this.changes = sorted(obstacles.flatMap(({ from, until }) => [from, until]).filter((time) => time !== undefined));
  }

  /** The same object for as long as nothing changes, so that callers can keep what they worked out from it. */
  at(time: number): Layout {
    if (this.layout && this.changes.length === 0) return this.layout;
    const standing = this.obstacles.filter((obstacle) => isPresent(obstacle, time));
    const isSame = standing.length === this.standing.length && standing.every((one, i) => one === this.standing[i]);
    if (!this.layout || !isSame) this.layout = new Layout(standing, this.floor);
    this.standing = standing;
    return this.layout;
  }

  /** Infinity when nothing changes after `time`. */
  nextChange(time: number): number {
    return this.changes[countUpTo(this.changes, time)] ?? Infinity;
  }
}
