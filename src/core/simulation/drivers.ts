import { NONE } from '../graph/graph.ts';
import type { Memory } from '../memory.ts';
import type { Crowd } from './crowd.ts';
import type { Steering } from './model.ts';
import { Moves } from './moves.ts';
import type { Explanation } from './trace.ts';

/** Metres that each agent moves in this step of the run. */
export type Strides = Pick<Moves, 'x' | 'y'>;

/** Moves each agent by their own population's model. The run takes the shortest of the models' steps. */
export class Drivers {
  /** Seconds. */
  readonly step: number;
  /** What the models chose. An agent keeps to it until their next choice. */
  readonly chosen: Moves;
  readonly moves: Strides;
  /** Set this, in a run on one thread, to have that agent's choices explained. */
  watched = NONE;
  explanation: Explanation | undefined;
  private readonly crowd: Crowd;
  private readonly steerings: readonly Steering[];
  /** When each agent chooses next; NaN while no model moves them. */
  private readonly nextChoice: Float64Array;
  private readonly hasSetOff: Uint8Array;

  constructor(crowd: Crowd, steerings: readonly Steering[], memory: Memory) {
    const { capacity } = crowd;
    this.step = Math.min(...steerings.map(({ step }) => step));
    this.crowd = crowd;
    this.steerings = steerings;
    this.chosen = new Moves(capacity, memory);
    this.moves = { x: memory.take(Float64Array, capacity), y: memory.take(Float64Array, capacity) };
    this.nextChoice = memory.take(Float64Array, capacity, NaN);
    this.hasSetOff = new Uint8Array(capacity);
  }

  /** For someone who comes in. */
  forget(agent: number): void {
    this.hasSetOff[agent] = 0;
    this.chosen.example[agent] = NONE;
    this.override(agent, 0, 0);
  }

  /** Leaves this step to the agent's model. */
  engage(agent: number): void {
    const { crowd, nextChoice } = this;
    const steering = this.steerings[crowd.steering[agent]];
    if (Number.isNaN(nextChoice[agent])) {
      steering.enter(agent, this.hasSetOff[agent] === 0);
      this.hasSetOff[agent] = 1;
      nextChoice[agent] = crowd.time;
    }
    crowd.isDue[agent] = Number(nextChoice[agent] < crowd.time + this.step / 2);
    if (crowd.isDue[agent]) nextChoice[agent] += steering.step;
  }

  /** Settles this step without a model. */
  override(agent: number, moveX: number, moveY: number): void {
    this.nextChoice[agent] = NaN;
    this.crowd.isDue[agent] = 0;
    this.moves.x[agent] = moveX;
    this.moves.y[agent] = moveY;
  }

  prepare(): void {
    for (const steering of this.steerings) steering.prepare?.();
  }

  drive(agent: number): void {
    const { crowd, chosen, moves } = this;
    if (Number.isNaN(this.nextChoice[agent])) return;
    const steering = this.steerings[crowd.steering[agent]];
    if (crowd.isDue[agent]) {
      if (agent === this.watched && steering.explain) this.explanation = steering.explain(agent, chosen);
      else steering.choose(agent, chosen);
    }
    moves.x[agent] = chosen.x[agent] * (this.step / steering.step);
    moves.y[agent] = chosen.y[agent] * (this.step / steering.step);
  }
}
