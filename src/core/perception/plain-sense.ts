import type { Layout } from '../geometry/layout.ts';
import type { Point } from '../geometry/point.ts';
import type { PerceptionSettings } from './parameters.ts';
import type { Sense } from './representation.ts';

/**
 * A sense whose patterns are short enough to be kept as they are, newest first. They are divided by the root of their
 * count, so that the distance between two states is a root mean square difference, as it is for visibility.
 */
export abstract class PlainSense implements Sense {
  readonly reach: number;
  protected readonly settings: PerceptionSettings;
  protected readonly origin: Point = { x: 0, y: 0 };
  /** The pattern of the open look, once `finish` has run. */
  protected readonly values: Float64Array;
  protected heading = 0;
  protected speed = 0;
  private readonly length: number;
  private cos = 1;
  private sin = 0;

  constructor(settings: PerceptionSettings, width: number, reach = settings.sightRadius) {
    this.settings = settings;
    this.reach = reach;
    this.values = new Float64Array(width);
    this.length = width * settings.patterns;
  }

  /** Forgets the last look, and takes in the obstacles if they count. */
  protected abstract start(layout: Layout): void;
  /** Someone in reach: metres and m/s, along the heading and to the left of it. */
  protected abstract notice(forward: number, left: number, forwardSpeed: number, leftSpeed: number): void;
  /** Writes `values`. */
  protected abstract finish(): void;
  protected abstract mirrorPattern(states: Float32Array, offset: number): void;

  open(x: number, y: number, heading: number, speed: number, layout: Layout): void {
    this.origin.x = x;
    this.origin.y = y;
    this.heading = heading;
    this.speed = speed;
    this.cos = Math.cos(heading);
    this.sin = Math.sin(heading);
    this.start(layout);
  }

  seePerson(x: number, y: number, velocityX: number, velocityY: number): void {
    const { cos, sin } = this;
    const forward = this.forwardOf(x, y);
    const left = this.leftOf(x, y);
    if (forward * forward + left * left >= this.reach * this.reach) return;
    this.notice(forward, left, velocityX * cos + velocityY * sin, velocityY * cos - velocityX * sin);
  }

  pattern(): Float64Array {
    this.finish();
    return this.values.slice();
  }

  begin(states: Float32Array, offset: number): void {
    this.write(states, offset);
    for (let i = this.values.length; i < this.length; i++) states[offset + i] = states[offset + i - this.values.length];
  }

  advance(states: Float32Array, offset: number): void {
    states.copyWithin(offset + this.values.length, offset, offset + this.length - this.values.length);
    this.write(states, offset);
  }

  mirror(states: Float32Array, offset: number): void {
    for (let i = 0; i < this.length; i += this.values.length) this.mirrorPattern(states, offset + i);
  }

  isEmpty(states: Float32Array, offset: number): boolean {
    for (let i = 0; i < this.length; i++) if (states[offset + i] !== 0) return false;
    return true;
  }

  protected forwardOf(x: number, y: number): number {
    return (x - this.origin.x) * this.cos + (y - this.origin.y) * this.sin;
  }

  protected leftOf(x: number, y: number): number {
    return (y - this.origin.y) * this.cos - (x - this.origin.x) * this.sin;
  }

  private write(states: Float32Array, offset: number): void {
    this.finish();
    const scale = 1 / Math.sqrt(this.length);
    for (let i = 0; i < this.values.length; i++) states[offset + i] = this.values[i] * scale;
  }
}

export function decodePlain(numbers: ArrayLike<number>, { patterns }: PerceptionSettings): Float64Array {
  return Float64Array.from(numbers, (value) => value * Math.sqrt(numbers.length * patterns));
}
