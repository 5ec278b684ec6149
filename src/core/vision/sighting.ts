import type { Point } from '../geometry/point.ts';
import type { Box } from '../tracking/picture.ts';

/** Where a tracker saw a person in one frame. */
export interface Sighting {
  frame: number;
  box: Box;
  /** From 0 to 1. Below 0.5 the person was mostly hidden, and the box rests on their motion. */
  confidence: number;
}

/** A box that the user placed. */
export type Placed = Pick<Sighting, 'frame' | 'box'>;

export function centreOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function boxAt({ x, y }: Point, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function scaledBox({ x, y, width, height }: Box, scale: number): Box {
  return { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
}

export function boxBetween(a: Box, b: Box, share: number): Box {
  const mix = (key: keyof Box): number => a[key] + share * (b[key] - a[key]);
  return { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height') };
}

/** The share of `box` that lies within `other`. */
export function shareWithin(box: Box, other: Box): number {
  const width = Math.min(box.x + box.width, other.x + other.width) - Math.max(box.x, other.x);
  const height = Math.min(box.y + box.height, other.y + other.height) - Math.max(box.y, other.y);
  return (Math.max(0, width) * Math.max(0, height)) / (box.width * box.height);
}

/**
 * The pixels that a person's height would span: the unit of all distances and speeds here. From above, a box shows
 * only the shoulders, so the width has to tell.
 */
export function statureOf({ width, height }: Pick<Box, 'width' | 'height'>): number {
  return Math.max(height, Math.min(3 * height, 4 * width - height));
}
