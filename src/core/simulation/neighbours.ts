import { magnitude } from '../geometry/point.ts';
import type { Crowd } from './crowd.ts';

/** Metres: the radius of a walker, which is all that a disc with no girth stands for. */
const WALKER_RADIUS = 0.15;
/** More than ever fit within sight, short of a crowd that was placed on one spot. */
const MOST = 4096;
/** m/s. A faster vehicle is noticed less far ahead in time. */
const TOWN_SPEED = 15;

/** Those around one agent at a time, as discs. A vehicle is a row of them. */
export class Neighbours {
  count = 0;
  readonly agent = new Int32Array(MOST);
  /** Metres from the agent in the middle. */
  readonly x = new Float64Array(MOST);
  readonly y = new Float64Array(MOST);
  readonly velocityX = new Float64Array(MOST);
  readonly velocityY = new Float64Array(MOST);
  /** Metres by which the disc's radius is more than a walker's. */
  readonly girth = new Float64Array(MOST);
  private readonly crowd: Crowd;

  constructor(crowd: Crowd) {
    this.crowd = crowd;
  }

  /** Takes in walkers within `range` metres, and vehicles that are or in `seconds` could be. Some are only expected. */
  gather(centre: number, range: number, seconds: number): void {
    const { cells, vehicles, x, y } = this.crowd;
    this.count = 0;
    for (let i = 0, found = cells.search(centre, range); i < found; i++) {
      const other = cells.found[i];
      this.add(other, x[other] - x[centre], y[other] - y[centre], 0);
    }
    if (vehicles.count > 0) this.gatherVehicles(centre, range, seconds);
  }

  private gatherVehicles(centre: number, range: number, seconds: number): void {
    const { vehicles, x, y, velocityX, velocityY, length, width, facing, longestVehicle } = this.crowd;
    const found = vehicles.search(centre, range + longestVehicle / 2 + TOWN_SPEED * seconds);
    for (let i = 0; i < found; i++) {
      const other = vehicles.found[i];
      const gapX = x[other] - x[centre];
      const gapY = y[other] - y[centre];
      const reach = range + length[other] / 2 + seconds * magnitude(velocityX[other], velocityY[other]);
      if (magnitude(gapX, gapY) > reach) continue;
      // The discs reach the corners, and so bulge a little at the sides.
      const discs = Math.ceil((2 * length[other]) / width[other]);
      const pitch = length[other] / discs;
      const girth = magnitude(width[other], pitch) / 2 - WALKER_RADIUS;
      const cos = Math.cos(facing[other]);
      const sin = Math.sin(facing[other]);
      for (let disc = 0; disc < discs; disc++) {
        const along = (disc + 0.5) * pitch - length[other] / 2;
        this.add(other, gapX + along * cos, gapY + along * sin, girth);
      }
    }
  }

  private add(other: number, x: number, y: number, girth: number): void {
    if (this.count === MOST) return;
    const i = this.count++;
    this.agent[i] = other;
    this.x[i] = x;
    this.y[i] = y;
    this.velocityX[i] = this.crowd.velocityX[other];
    this.velocityY[i] = this.crowd.velocityY[other];
    this.girth[i] = girth;
  }
}
