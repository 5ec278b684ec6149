import { NONE } from '../graph/graph.ts';
import type { Engine } from './engine.ts';
import { Ledger } from './ledger.ts';
import type { Trace } from './trace.ts';

const CHOICE = {
  time: Float32Array,
  example: Int32Array,
  node: Int32Array,
  reach: Uint8Array,
  mismatch: Float32Array,
  guarded: Uint8Array,
};

/** The steps that an agent is taken to have before them. */
const USUAL_STEPS = 200;

/** Gathers the choices of a run, and gives up when they come, or are likely to come, to more than `most`. */
export class TraceLog {
  private readonly engine: Engine;
  private readonly most: number;
  private choices: Ledger<typeof CHOICE> | undefined = new Ledger(CHOICE);

  constructor(engine: Engine, most: number) {
    this.engine = engine;
    this.most = most;
    engine.drivers.chosen.isTraced = true;
  }

  /** Once in each step, after the guard. */
  note(): void {
    const { crowd, drivers, guard } = this.engine;
    const { choices } = this;
    const { chosen } = drivers;
    if (!choices) return;
    // Rather now than after gathering a million rows in vain.
    if (crowd.walking.length * USUAL_STEPS > this.most) return this.giveUp();
    for (const agent of crowd.walking) {
      if (!crowd.isDue[agent] || chosen.example[agent] === NONE) continue;
      const row = choices.add(agent);
      const { page } = choices;
      page.time[row] = crowd.time;
      page.example[row] = chosen.example[agent];
      page.node[row] = chosen.node[agent];
      page.reach[row] = chosen.reach[agent];
      page.mismatch[row] = chosen.mismatch[agent];
      page.guarded[row] = guard.isCorrected[agent];
    }
    if (choices.rows > this.most) this.giveUp();
  }

  private giveUp(): void {
    this.choices = undefined;
    this.engine.drivers.chosen.isTraced = false;
  }

  /** Undefined if it gave up, or no model took a step from the examples. */
  trace(): Trace | undefined {
    const { agents } = this.engine.crowd;
    if (!this.choices?.rows) return undefined;
    const { first, columns } = this.choices.byAgent(agents.length);
    const choosers = agents.map((_, agent) => agent).filter((agent) => first[agent + 1] > first[agent]);
    // The stretches of a recorded person are neighbours in the cast, and make one person here.
    const people = choosers.filter((agent, i) => agents[agent].id !== agents[choosers[i - 1]]?.id);
    return {
      people: people.map((agent) => agents[agent].id),
      first: Int32Array.from([...people, agents.length], (agent) => first[agent]),
      ...columns,
    };
  }
}
