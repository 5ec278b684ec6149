import { Memory } from '../memory.ts';
import type { Population, Scenario } from '../scenario/format.ts';
import { obstaclesAndEdges, type Plan } from '../scenario/plan.ts';
import { endOf, type Recording, type Track } from '../trajectories/recording.ts';
import { type Cast, RECORDED } from './cast.ts';
import { type Briefing, Engine } from './engine.ts';
import { type MixReport, reportMix } from './mixing.ts';
import { modelFor } from './models.ts';
import type { RunPartial } from './preview.ts';
import { type Outcome, Run } from './run.ts';
import { type SimulationRequest, stage } from './staging.ts';
import { populationsInUse } from './suitability.ts';
import type { Explanation, Trace } from './trace.ts';

export type { SimulationRequest };

/** Seconds after the last entry. Routes that only events can break out of could otherwise keep a run going for ever. */
const LONGEST_STAY = 6 * 3600;
/** Seconds. A trace keeps its times in single precision. */
const NEAR_IN_TIME = 0.01;
/** With fewer agents, further threads take longer to start than they save. */
const WORTH_THREADS = 500;

/** Starts further threads, each of which calls `helpWithRun` with the briefing. The result does not depend on them. */
export type Hire = (briefing: Briefing) => void;

export interface RunReport extends Outcome {
  /** What the tracks' `population` refers to. */
  populations: Pick<Population, 'id' | 'name' | 'colour'>[];
  /** Those that moved anyone, if that is not just the run's own. */
  models?: string[];
  recorded?: MixReport;
  /** Which of several samples was kept, if not the first. */
  sample?: number;
}

export interface SimulationResult {
  recording: Recording;
  report: RunReport;
  trace?: Trace;
}

/** One run of a scenario, taken a step at a time. */
export class Simulation {
  readonly scenario: Scenario;
  private readonly plan: Plan;
  private readonly recorded: Track[];
  private readonly cast: Cast;
  private readonly engine: Engine;
  private readonly run: Run;
  private readonly start: number;
  private readonly end: number;
  private readonly models: string[] | undefined;

  /** Each `sample` has the same recorded people and another virtual crowd. */
  constructor(request: SimulationRequest, sample = 0, hire?: Hire) {
    const { scenario, plan, seed, recorded, populations, cast, start, end: lastDue } = stage(request, sample);
    this.scenario = scenario;
    this.plan = plan;
    this.recorded = recorded;
    this.cast = cast;
    this.start = start;
    this.end = lastDue;
    const used = new Set(populationsInUse(scenario).map((population) => modelFor(population, request.model)));
    this.models = [...used].some((name) => name !== request.model) ? [...used] : undefined;
    const { entrants } = this.cast;
    const blueprint = {
      plan: this.plan,
      capacity: entrants.length,
      seed,
      populations,
      isUnguarded: request.isUnguarded,
    };
    const hasHelp = hire !== undefined && entrants.length >= WORTH_THREADS;
    const memory = new Memory(hasHelp);
    this.engine = new Engine(blueprint, memory);
    const lastEntry = entrants.reduce((latest, { time }) => Math.max(latest, time), this.start);
    const end = this.end < Infinity ? this.end : lastEntry + LONGEST_STAY;
    this.run = new Run(this.cast, this.engine, end, request.mostChoices ?? 0);
    if (hasHelp) hire({ blueprint, buffers: memory.buffers });
  }

  get isOver(): boolean {
    return this.run.isOver;
  }

  /** Seconds on the scenario's clock. */
  get time(): number {
    return this.run.time;
  }

  /** From 0 to 1. */
  get done(): number {
    return Math.min(1, Math.max(this.run.done, (this.time - this.start) / (this.end - this.start) || 0));
  }

  step(): void {
    this.run.step();
  }

  /** Lets the further threads go. */
  close(): void {
    this.engine.crew.dismiss();
  }

  /** Runs on to the last choice that the person makes up to `time`. Undefined if their model does not explain. */
  explain(id: string, time: number): Explanation | undefined {
    const { drivers, crowd } = this.engine;
    drivers.watched = crowd.agents.findLastIndex((one) => one.id === id && one.time <= time + NEAR_IN_TIME);
    let explanation: Explanation | undefined;
    while (!this.isOver && this.time <= time + NEAR_IN_TIME) {
      this.step();
      if (crowd.time <= time + NEAR_IN_TIME) explanation = drivers.explanation;
    }
    return explanation;
  }

  /** The rows since the last call. A `RunPreview` puts them together. */
  takeRows(): RunPartial {
    return { until: this.time, stretches: this.run.log.takeNew() };
  }

  result(): SimulationResult {
    const { populations, recorded } = this.scenario;
    const tracks = this.tracks();
    const listed = [...populations, ...(recorded ? [{ ...recorded, id: RECORDED, name: 'Recorded people' }] : [])];
    const { entrants } = this.cast;
    const groups = entrants.flatMap(({ companions = [] }, agent) =>
      companions[0] > agent ? [[agent, ...companions].map((member) => entrants[member].id)] : [],
    );
    const entered = new Set(tracks.map(({ id }) => id));
    return {
      recording: {
        tracks,
        obstacles: obstaclesAndEdges(this.plan),
        groups: groups.filter((ids) => ids.every((id) => entered.has(id))),
      },
      trace: this.run.choices.trace(),
      report: {
        ...this.run.outcome,
        populations: listed.map(({ id, name, colour }) => ({ id, name, colour })),
        ...(this.models && { models: this.models }),
        ...(recorded && { recorded: reportMix(this.recorded, tracks) }),
      },
    };
  }

  /** Those who kept to their paths get their own rows back, which the steps of the run only sampled. */
  private tracks(): Track[] {
    const isExact = this.scenario.recorded?.avoidance === 'resample';
    const whole = new Map(
      this.recorded.filter((track) => isExact && endOf(track) <= this.end).map((track) => [track.id, track]),
    );
    return this.run.log.tracks().map((track) => whole.get(track.id) ?? track);
  }
}
