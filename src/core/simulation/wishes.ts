import { magnitude } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import { clamp } from '../statistics.ts';
import type { Crowd } from './crowd.ts';
import type { Setup } from './model.ts';
import type { Neighbours } from './neighbours.ts';
import { openPaces } from './paces.ts';
import { bearRight, standoffOf } from './standoff.ts';

/** How much of an open pace is the examples' median. */
const EXAMPLE_SHARE = 0.1;
/** Below this share of their pace an agent is held up; and the most seconds of that which they remember. */
const HELD_UP = 0.4;
const LONGEST_WAIT = 8;

/** The velocity that each walker would like: toward their waypoint at their pace, or to the right in a standoff. */
export class Wishes {
  /** m/s, as of the agent's last `update`. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Seconds spent held up, less those spent walking since. */
  readonly waited: Float64Array;
  private readonly crowd: Crowd;
  private readonly paceOfParty: (party: number[]) => number;
  /** m/s, for those whose pace the scenario leaves open. */
  private readonly openPaces: Float64Array;

  constructor({ crowd, memory, graph, population }: Setup) {
    if (graph.ofVehicles) {
      throw new InputError(
        `The graph of "${population.name}" has nobody on foot; build one from a recording of walkers, or choose another model.`,
      );
    }
    this.crowd = crowd;
    this.paceOfParty = openPaces(crowd, graph, EXAMPLE_SHARE);
    this.x = memory.take(Float64Array, crowd.capacity);
    this.y = memory.take(Float64Array, crowd.capacity);
    this.waited = memory.take(Float64Array, crowd.capacity);
    this.openPaces = memory.take(Float64Array, crowd.capacity);
  }

  enter(agent: number): void {
    this.openPaces[agent] = this.crowd.paces[agent] || this.paceOfParty(this.crowd.partyOf(agent));
    this.waited[agent] = 0;
  }

  paceOf(agent: number): number {
    return this.crowd.paces[agent] || this.openPaces[agent];
  }

  /** `speed` is the agent's over the `seconds` since the last call, and `near` holds their neighbours. */
  update(agent: number, speed: number, seconds: number, near: Neighbours): void {
    const { crowd, waited } = this;
    const pace = this.paceOf(agent);
    const wayX = crowd.waypointX[agent] - crowd.x[agent];
    const wayY = crowd.waypointY[agent] - crowd.y[agent];
    const scale = pace / (magnitude(wayX, wayY) || 1);
    const wish = { x: scale * wayX, y: scale * wayY, isAccompanied: false };
    waited[agent] = clamp(waited[agent] + (speed < HELD_UP * pace ? seconds : -seconds), 0, LONGEST_WAIT);
    const standoff = standoffOf(crowd, wish, waited[agent], near);
    if (standoff > 0) bearRight(crowd, agent, wish, standoff);
    this.x[agent] = wish.x;
    this.y[agent] = wish.y;
  }
}
