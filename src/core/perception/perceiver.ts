import type { Layout } from '../geometry/layout.ts';
import type { Sense } from './representation.ts';
import { representationOf, seenLength, type StateSettings } from './states.ts';

/** Turns one person's surroundings at a time into the seen part of a state. It allocates nothing as it does so. */
export class Perceiver {
  /** Numbers that `begin` and `advance` write. */
  readonly length: number;
  /** Metres. A person whose centre is farther away makes no difference. */
  readonly reach: number;
  private readonly sense: Sense;

  constructor(settings: StateSettings) {
    this.sense = representationOf(settings).create(settings);
    this.length = seenLength(settings);
    this.reach = this.sense.reach;
  }

  /** Begins a look, with the obstacles in it. `heading` is in radians and `speed` in m/s. */
  open(x: number, y: number, heading: number, speed: number, layout: Layout): void {
    this.sense.open(x, y, heading, speed, layout);
  }

  seePerson(x: number, y: number, velocityX: number, velocityY: number): void {
    this.sense.seePerson(x, y, velocityX, velocityY);
  }

  /** Starts the state at `offset`, as if the look had always been the same. */
  begin(states: Float32Array, offset: number): void {
    this.sense.begin(states, offset);
  }

  /** Adds the look to the state at `offset`, and forgets the oldest. */
  advance(states: Float32Array, offset: number): void {
    this.sense.advance(states, offset);
  }

  /** Swaps left and right in the state at `offset`. */
  mirror(states: Float32Array, offset: number): void {
    this.sense.mirror(states, offset);
  }

  /** Whether nobody and nothing has lately been in view. */
  isEmpty(states: Float32Array, offset: number): boolean {
    return this.sense.isEmpty(states, offset);
  }
}
