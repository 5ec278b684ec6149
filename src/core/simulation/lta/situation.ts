import { footOn, gapAt } from '../../geometry/barrier.ts';
import type { Layout } from '../../geometry/layout.ts';
import { magnitude, type Point } from '../../geometry/point.ts';
import { STANDING_SPEED } from '../../perception/heading.ts';

/** Metres within which others count. At the usual range of attention their weight is 2% there. */
export const SIGHT = 6;
/** The nearest strangers in front stand for the paper's neighbours in a Delaunay triangulation. */
const MOST_STRANGERS = 8;
/** Pieces of wall: how many count, within what metres, and how much less room than a person they need. */
const WALLS = { most: 3, range: 1.5, girth: -0.1 };

/** Someone or something to be reckoned with, in metres and m/s along the walker's heading and to the left of it. */
export interface Other {
  ahead: number;
  left: number;
  velocityAhead: number;
  velocityLeft: number;
  /** Metres by which its radius is more than a walker's. */
  girth: number;
  /** From the walker, less the girth. */
  gap: number;
  isCompanion: boolean;
}

/** What one walker's choice depends on. The simulation and the fit both fill it in, and so choose alike. */
export class Situation {
  /** m/s. */
  readonly speed: number;
  readonly pace: number;
  /** Radians on the floor, and from there leftward to the goal. */
  readonly heading: number;
  readonly bearing: number;
  readonly companions: Other[] = [];
  readonly strangers: Other[] = [];
  readonly walls: Other[] = [];
  readonly velocity: Point;
  private readonly cos: number;
  private readonly sin: number;

  /** `way` leads from the walker to their goal. */
  constructor(velocity: Point, way: Point, pace: number) {
    this.velocity = velocity;
    this.speed = magnitude(velocity.x, velocity.y);
    this.pace = pace;
    const facing = this.speed < STANDING_SPEED ? way : velocity;
    this.heading = Math.atan2(facing.y, facing.x);
    this.cos = Math.cos(this.heading);
    this.sin = Math.sin(this.heading);
    this.bearing = Math.atan2(way.y * this.cos - way.x * this.sin, way.x * this.cos + way.y * this.sin);
  }

  /** `x` and `y` are from the walker. A companion, who is mostly at the edge of the view, is never lost from it. */
  notice(x: number, y: number, velocityX: number, velocityY: number, girth: number, isCompanion: boolean): void {
    const { strangers } = this;
    const gap = magnitude(x, y) - girth;
    if (gap > SIGHT) return;
    if (!isCompanion && (x * this.cos + y * this.sin < -girth || gap >= strangers[MOST_STRANGERS - 1]?.gap)) return;
    const other = this.place(x, y, velocityX, velocityY, girth, isCompanion);
    if (isCompanion) this.companions.push(other);
    else keepNearest(strangers, other, MOST_STRANGERS);
  }

  /** As in the original, a wall is a person who stands at its nearest point. */
  noticeWalls(layout: Layout, position: Point): void {
    for (const wall of layout.around(position.x, position.y, WALLS.range)) {
      if (gapAt(wall, position) > WALLS.range) continue;
      const foot = footOn(wall, position);
      const share = 1 - wall.radius / (magnitude(foot.x - position.x, foot.y - position.y) || 1);
      const other = this.place(share * (foot.x - position.x), share * (foot.y - position.y), 0, 0, WALLS.girth, false);
      // Two pieces that meet at a corner have the same nearest point.
      const isKnown = this.walls.some(({ ahead, left }) => magnitude(ahead - other.ahead, left - other.left) < 0.1);
      if (!isKnown) keepNearest(this.walls, other, WALLS.most);
    }
  }

  private place(
    x: number,
    y: number,
    velocityX: number,
    velocityY: number,
    girth: number,
    isCompanion: boolean,
  ): Other {
    const { cos, sin } = this;
    return {
      ahead: x * cos + y * sin,
      left: y * cos - x * sin,
      velocityAhead: velocityX * cos + velocityY * sin,
      velocityLeft: velocityY * cos - velocityX * sin,
      girth,
      gap: magnitude(x, y) - girth,
      isCompanion,
    };
  }
}

function keepNearest(nearest: Other[], other: Other, most: number): void {
  let place = Math.min(nearest.length, most);
  for (; place > 0 && nearest[place - 1].gap > other.gap; place--)
    if (place < most) nearest[place] = nearest[place - 1];
  if (place < most) nearest[place] = other;
}
