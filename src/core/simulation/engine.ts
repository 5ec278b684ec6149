import { Scenery } from '../geometry/scenery.ts';
import { registered } from '../input-error.ts';
import { Memory } from '../memory.ts';
import type { Settings } from '../parameters.ts';
import type { Population } from '../scenario/format.ts';
import type { Plan } from '../scenario/plan.ts';
import { type Chore, Crew } from './crew.ts';
import { Crowd } from './crowd.ts';
import { Drivers } from './drivers.ts';
import { Guard } from './guard.ts';
import type { ExampleSet } from './model.ts';
import { models } from './models.ts';

/** Plain data from which every thread builds the same engine. */
export interface Blueprint {
  plan: Plan;
  capacity: number;
  seed: number;
  isUnguarded?: boolean;
  populations: { population: Population; model: string; settings: Settings; graph: ExampleSet }[];
}

/** What a further thread is sent. */
export interface Briefing {
  blueprint: Blueprint;
  buffers: ArrayBufferLike[];
}

/** The part of a step that costs the most, and can be spread over threads: everyone's choice, and the guard. */
export class Engine {
  readonly crowd: Crowd;
  readonly scenery: Scenery;
  readonly roads: Plan['roads'];
  readonly drivers: Drivers;
  readonly guard: Guard;
  readonly crew: Crew;
  private readonly driving: Chore;
  private readonly checking: Chore;
  private readonly isUnguarded: boolean;
  private layoutTime = NaN;

  constructor({ plan, capacity, seed, populations, isUnguarded = false }: Blueprint, memory: Memory) {
    const crowd = (this.crowd = new Crowd(capacity, seed, memory));
    const steerings = populations.map(({ population, model, settings, graph }) =>
      registered(models, model, 'model').create({
        crowd,
        memory,
        population,
        graph,
        sources: graph.sources ?? [],
        settings,
      }),
    );
    this.isUnguarded = isUnguarded;
    this.scenery = new Scenery([...plan.obstacles, ...(plan.roadways ?? [])], plan.floor);
    this.roads = plan.roads;
    this.drivers = new Drivers(crowd, steerings, memory);
    this.guard = new Guard(crowd, this.drivers.moves, this.drivers.step, memory);
    this.driving = this.forEachAgent((agent) => this.drivers.drive(agent));
    this.checking = this.forEachAgent((agent) => this.guard.check(agent));
    this.crew = new Crew([this.driving, this.checking], memory);
  }

  /** Fills `drivers.moves`, and gives the number of agents whose move the guard changed. */
  decide(): number {
    const { crowd, crew } = this;
    this.drivers.prepare();
    crew.carryOut(this.driving, crowd.indexed);
    if (this.isUnguarded) return 0;
    this.guard.prepare();
    crew.carryOut(this.checking, crowd.indexed);
    return this.guard.correct();
  }

  updateLayout(): void {
    const { crowd } = this;
    if (crowd.time !== this.layoutTime) crowd.layout = this.scenery.at((this.layoutTime = crowd.time));
  }

  private forEachAgent(act: (agent: number) => void): Chore {
    const { crowd } = this;
    return (from, to) => {
      this.updateLayout();
      for (let number = from; number < to; number++) {
        const agent = crowd.indexedAt(number);
        if (crowd.isWalking[agent]) act(agent);
      }
    };
  }
}

/** All that a further thread does. */
export function helpWithRun({ blueprint, buffers }: Briefing): void {
  new Engine(blueprint, new Memory(true, buffers)).crew.help();
}
