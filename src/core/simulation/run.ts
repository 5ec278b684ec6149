import type { Cast } from './cast.ts';
import type { Crowd } from './crowd.ts';
import type { Engine } from './engine.ts';
import { Entrances } from './entrances.ts';
import { Stepper } from './stepper.ts';
import { TraceLog } from './trace-log.ts';
import { TrackLog } from './track-log.ts';

/** People at a standstill are not given up if an obstacle comes or goes within these seconds. */
const WORTH_WAITING = 600;

export interface Outcome {
  agents: number;
  arrived: number;
  /** Who could not reach their goal, and where they were left. */
  stuck: { id: string; x: number; y: number }[];
  /** How many were due at a fill or a source and never had room to come in. */
  heldBack: number;
  /** Share of agent steps in which the guard against overlap had to change the model's move. */
  guardShare: number;
  steps: number;
}

/** A simulation of a known cast, which is logged and comes to an end. */
export class Run {
  readonly log: TrackLog;
  readonly choices: TraceLog;
  private readonly engine: Engine;
  private readonly crowd: Crowd;
  private readonly entrances: Entrances;
  private readonly stepper: Stepper;
  private readonly end: number;
  private readonly stuck: Outcome['stuck'] = [];
  private arrived = 0;

  /** `end` is in seconds on the scenario's clock. No trace is kept of a run with more than `mostChoices`. */
  constructor(cast: Cast, engine: Engine, end: number, mostChoices: number) {
    const { crowd } = engine;
    cast.entrants.forEach((entrant, agent) => crowd.enrol(agent, entrant));
    for (const party of cast.parties()) crowd.join(party);
    this.engine = engine;
    this.crowd = crowd;
    this.end = end;
    this.entrances = new Entrances(crowd, cast.admissions, end);
    this.log = new TrackLog(crowd, end);
    this.choices = new TraceLog(engine, mostChoices);
    const { entrances, log, choices } = this;
    const onArrival = (): void => void this.arrived++;
    this.stepper = new Stepper({ engine, entrances, conducts: cast.conducts, end, onArrival, log, choices });
  }

  get isOver(): boolean {
    return this.entrances.nextDue === Infinity && (this.isIdle || this.time >= this.end);
  }

  /** The seconds up to which everyone's rows are known. */
  get time(): number {
    return Math.min(this.end, this.stepper.time);
  }

  /** From 0 to 1: the share of agents who have left. */
  get done(): number {
    return (this.arrived + this.stuck.length) / this.crowd.agents.length;
  }

  get outcome(): Outcome {
    const { crowd, arrived } = this;
    const { headway, counts } = this.stepper;
    return {
      agents: crowd.agents.length,
      arrived,
      stuck: [
        ...this.stuck,
        ...crowd.walking.filter((agent) => headway.isStuck(agent)).map((agent) => this.whereabouts(agent)),
      ],
      heldBack: this.entrances.heldBack,
      guardShare: counts.guarded / (counts.agentSteps || 1),
      steps: counts.steps,
    };
  }

  /** An empty scene skips to the next entry. */
  step(): void {
    if (this.isIdle) this.stepper.skipTo(this.entrances.nextDue);
    this.stepper.step();
    this.giveUpIfStuck();
  }

  private get isIdle(): boolean {
    return this.crowd.walking.length === 0 && !this.entrances.isHolding;
  }

  private giveUpIfStuck(): void {
    const { crowd } = this;
    if (crowd.walking.length === 0 || !this.stepper.headway.isAtStandstill) return;
    if (this.engine.scenery.nextChange(crowd.time - this.engine.drivers.step) - crowd.time < WORTH_WAITING) return;
    for (const agent of crowd.walking) {
      this.stuck.push(this.whereabouts(agent));
      crowd.isWalking[agent] = 0;
    }
    crowd.closeRanks();
    this.entrances.turnAwayHeld();
  }

  private whereabouts(agent: number): Outcome['stuck'][number] {
    return { id: this.crowd.agents[agent].id, ...this.crowd.positionOf(agent) };
  }
}
