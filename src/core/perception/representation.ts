import type { Pen, View } from '../drawing/pen.ts';
import type { Layout } from '../geometry/layout.ts';
import type { Point } from '../geometry/point.ts';
import type { PerceptionSettings } from './parameters.ts';

/** What one person takes in at one instant. */
export interface Look {
  origin: Point;
  /** Radians anticlockwise from +x. */
  heading: number;
  /** Numbers from −1 to 1, whose meaning is the representation's own. With nothing to notice they are all 0. */
  pattern: Float64Array;
}

/** A representation at work. `Perceiver` describes the methods. */
export interface Sense {
  readonly reach: number;
  open(x: number, y: number, heading: number, speed: number, layout: Layout): void;
  seePerson(x: number, y: number, velocityX: number, velocityY: number): void;
  pattern(): Float64Array;
  begin(states: Float32Array, offset: number): void;
  advance(states: Float32Array, offset: number): void;
  mirror(states: Float32Array, offset: number): void;
  isEmpty(states: Float32Array, offset: number): boolean;
}

/** One way to put a person's surroundings into a fixed count of numbers: a panel of the thesis's figure 3.5. */
export interface Representation {
  /** How to read its drawing. */
  legend: string;
  /** Numbers that a state holds for each of its patterns. */
  width(settings: PerceptionSettings): number;
  create(settings: PerceptionSettings): Sense;
  /** The pattern that `width` numbers of a state stand for. */
  decode(numbers: ArrayLike<number>, settings: PerceptionSettings): Float64Array;
  paint(pen: Pen, view: View, look: Look, settings: PerceptionSettings, colour: string): void;
}

/** The place that lies `metres` from the person, at `bearing` radians to the left of their heading. */
export function placeSeen({ origin, heading }: Look, bearing: number, metres: number): Point {
  return { x: origin.x + metres * Math.cos(heading + bearing), y: origin.y + metres * Math.sin(heading + bearing) };
}
