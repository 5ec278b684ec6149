import type { Point } from '../geometry/point.ts';
import type { Box } from '../tracking/picture.ts';
import { newcomers } from './newcomers.ts';
import type { PersonSize } from './person-size.ts';
import { boxAt, centreOf, shareWithin, statureOf } from './sighting.ts';
import type { View } from './view.ts';
import { Walker } from './walker.ts';

/** Bounds the time that a frame can take when rain or leaves pass for people. */
const MOST_WALKERS = 300;
/** The share of a box that has to be in the picture. */
const LEAST_IN_PICTURE = 0.35;

/** Follows people together, so that each keeps their own pixels when they meet. */
export class Crowd {
  walkers: Walker[] = [];

  advance(view: View, seconds: number, cameraShift: Point = { x: 0, y: 0 }): void {
    for (const walker of this.walkers) walker.predict(seconds, cameraShift);
    const settle = (walker: Walker): void => walker.settle(view, this.around(walker));
    // Those seen best go first. Where boxes overlap, each looks again once the others have moved.
    const order = this.walkers.toSorted((a, b) => b.confidence - a.confidence);
    order.forEach(settle);
    order.filter((walker) => this.around(walker).some(({ box }) => shareWithin(walker.box, box) > 0.1)).forEach(settle);
    for (const walker of this.walkers) walker.review(view, this.around(walker));
  }

  /** Starts to follow whoever in the region is not followed yet. */
  admit(view: View, region: Box, size: PersonSize): void {
    for (const box of newcomers(view, region, size, this.walkers).slice(
      0,
      Math.max(0, MOST_WALKERS - this.walkers.length),
    ))
      this.walkers.push(new Walker(view, box, this.walkers, size));
  }

  private around(walker: Walker): Walker[] {
    const { box } = walker;
    const margin = 2 * statureOf(box);
    const near = boxAt(centreOf(box), box.width + margin, box.height + margin);
    return this.walkers.filter((other) => other !== walker && shareWithin(other.box, near) > 0);
  }
}

/** Someone only just found is given up sooner, as they may never have been a person. */
export function isLost(walker: Walker, patience: number): boolean {
  return walker.doubt > Math.min(patience, 0.6 * walker.age);
}

export function hasLeft({ box }: Walker, { width, height }: Pick<View, 'width' | 'height'>): boolean {
  return shareWithin(box, { x: 0, y: 0, width, height }) < LEAST_IN_PICTURE;
}
