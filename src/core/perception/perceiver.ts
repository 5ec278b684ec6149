import type { Layout } from '../geometry/layout.ts';
import { Eye } from './eye.ts';
import type { PerceptionSettings } from './parameters.ts';
import { TemporalPatternCoder } from './temporal-pattern.ts';

/** Turns one person's surroundings at a time into the seen part of a state. It allocates nothing as it does so. */
export class Perceiver {
  /** Numbers that `begin` and `advance` write. */
  readonly length: number;
  /** Metres. A person whose centre is farther away makes no difference. */
  readonly reach: number;
  private readonly eye: Eye;
  private readonly coder: TemporalPatternCoder;

  constructor(settings: PerceptionSettings) {
    this.eye = new Eye(settings);
    this.coder = new TemporalPatternCoder(settings);
    this.length = this.coder.length;
    this.reach = this.eye.reach;
  }

  /** Begins a look, with the obstacles in it. `heading` is in radians and `speed` in m/s. */
  open(x: number, y: number, heading: number, speed: number, layout: Layout): void {
    this.eye.open({ x, y }, heading, layout);
  }

  seePerson(x: number, y: number, velocityX: number, velocityY: number): void {
    this.eye.seePerson(x, y);
  }

  /** Starts the state at `offset`, as if the look had always been the same. */
  begin(states: Float32Array, offset: number): void {
    this.coder.begin(states, offset, this.eye.distances);
  }

  /** Adds the look to the state at `offset`, and forgets the oldest. */
  advance(states: Float32Array, offset: number): void {
    this.coder.advance(states, offset, this.eye.distances);
  }

  /** Whether nobody and nothing has lately been in view. */
  isEmpty(states: Float32Array, offset: number): boolean {
    return this.coder.isEmpty(states, offset);
  }
}
