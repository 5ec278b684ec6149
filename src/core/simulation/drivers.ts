import type { Crowd, Moves } from './crowd.ts';
import type { Steering } from './model.ts';

/** Moves each agent by their own population's model. The run takes the shortest of the models' steps. */
export class Drivers {
  /** Seconds. */
  readonly step: number;
  private readonly crowd: Crowd;
  private readonly steerings: readonly Steering[];
  /** When each agent chooses next; NaN before they set off. Until then they keep the move that they chose. */
  private readonly nextChoice: Float64Array;
  private readonly chosen: Moves;

  constructor(crowd: Crowd, steerings: readonly Steering[]) {
    const count = crowd.agents.length;
    this.step = Math.min(...steerings.map(({ step }) => step));
    this.crowd = crowd;
    this.steerings = steerings;
    this.nextChoice = new Float64Array(count).fill(NaN);
    this.chosen = { x: new Float64Array(count), y: new Float64Array(count) };
  }

  drive(agent: number, moves: Moves): void {
    const { crowd, chosen, nextChoice, step } = this;
    const steering = this.steerings[crowd.agents[agent].steering];
    if (Number.isNaN(nextChoice[agent])) {
      steering.enter(agent);
      nextChoice[agent] = crowd.time;
    }
    if (nextChoice[agent] < crowd.time + step / 2) {
      steering.choose(agent, chosen);
      nextChoice[agent] += steering.step;
    }
    moves.x[agent] = chosen.x[agent] * (step / steering.step);
    moves.y[agent] = chosen.y[agent] * (step / steering.step);
  }

  stop(agent: number): void {
    this.nextChoice[agent] = NaN;
  }
}
