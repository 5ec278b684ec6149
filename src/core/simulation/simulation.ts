import { InputError, registered } from '../input-error.ts';
import { Memory } from '../memory.ts';
import { resolveSettings } from '../parameters.ts';
import { danglingReferences } from '../scenario/checks/references.ts';
import type { Population, Scenario } from '../scenario/format.ts';
import { ENDLESS_DURATION } from '../scenario/network.ts';
import { parseScenario } from '../scenario/parse.ts';
import { lastingLayout, obstaclesAndEdges, type Plan, planOf } from '../scenario/plan.ts';
import type { WrittenScenario } from '../scenario/schema.ts';
import { endOf, type Recording, timeSpanOf, type Track } from '../trajectories/recording.ts';
import { Blend } from './blend.ts';
import { Cast, RECORDED } from './cast.ts';
import { Venue } from './conduct/venue.ts';
import { type Blueprint, type Briefing, Engine } from './engine.ts';
import { chooseRecorded, type MixReport, reportMix } from './mixing.ts';
import type { ExampleSet } from './model.ts';
import { models } from './models.ts';
import { pacerFor } from './paces.ts';
import type { RunPartial } from './preview.ts';
import { type Outcome, Run } from './run.ts';
import type { Explanation, Trace } from './trace.ts';

/** Seconds after the last entry. Routes that only events can break out of could otherwise keep a run going for ever. */
const LONGEST_STAY = 6 * 3600;
/** Added to the seed for each further sample, so that a run does not share its samples with the next seed's. */
const SAMPLE_STRIDE = 0x9e3779b9;
/** Seconds. A trace keeps its times in single precision. */
const NEAR_IN_TIME = 0.01;
/** With fewer agents, further threads take longer to start than they save. */
const WORTH_THREADS = 500;

export interface SimulationRequest {
  scenario: WrittenScenario;
  /** For the populations that name none. */
  graph?: ExampleSet;
  /** By name: those that populations name. */
  graphs?: Record<string, ExampleSet>;
  /** The one that the scenario's `recorded` names. */
  recording?: Recording;
  /** A key of `models`, for the populations that name none. */
  model: string;
  /** Checked against that model's parameters; what is missing takes its default. */
  settings: Record<string, unknown>;
  seed: number;
  /** Seconds from the first entry, in place of the scenario's own. */
  duration?: number;
  /** A trace is kept if the run makes no more choices than this. */
  mostChoices?: number;
}

/** Starts further threads, each of which calls `helpWithRun` with the briefing. The result does not depend on them. */
export type Hire = (briefing: Briefing) => void;

export interface RunReport extends Outcome {
  /** What the tracks' `population` refers to. */
  populations: Pick<Population, 'id' | 'name' | 'colour'>[];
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

  /** Each `sample` has the same recorded people and another virtual crowd. */
  constructor(request: SimulationRequest, sample = 0, hire?: Hire) {
    const scenario = (this.scenario = parseScenario(request.scenario));
    checkRequest(request, scenario);
    const seed = (request.seed + sample * SAMPLE_STRIDE) % 2 ** 32;
    this.plan = planOf(scenario);
    this.recorded = recordedPeople(request, scenario);
    const venue = new Venue(scenario, lastingLayout(this.plan));
    this.start = firstEntry(scenario, this.recorded);
    this.end = this.start + (request.duration ?? scenario.duration ?? this.naturalDuration(venue, request));

    const populations = scenario.populations.map((population) => setUp(population, request));
    const stocks = populations.map(({ population, graph }) => ({
      pacer: pacerFor(graph, population.speed),
      blend: new Blend(population, graph),
    }));
    this.cast = new Cast(scenario, venue, stocks, seed, this.end);
    this.cast.addRecorded(this.recorded, scenario.recorded?.avoidance !== 'resample');
    this.cast.checkIds();
    const { entrants } = this.cast;
    const blueprint = { plan: this.plan, capacity: entrants.length, seed, populations };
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

  private naturalDuration({ network }: Venue, { recording }: SimulationRequest): number {
    if (!network.endlessOrigin()) return Infinity;
    const untilRecordingEnds = this.scenario.recorded && recording ? timeSpanOf(recording.tracks).end - this.start : 0;
    return untilRecordingEnds > 0 ? untilRecordingEnds : ENDLESS_DURATION;
  }
}

function checkRequest({ model, settings, duration = 1 }: SimulationRequest, scenario: Scenario): void {
  resolveSettings(registered(models, model, 'model').parameters, settings);
  if (!(duration > 0)) throw new InputError(`A run cannot last ${duration} s; give a duration above 0, or none.`);
  const [dangling] = danglingReferences({ scenario });
  if (dangling) throw new InputError(dangling.sentence);
}

function recordedPeople({ recording, seed }: SimulationRequest, { recorded }: Scenario): Track[] {
  if (!recorded) return [];
  if (recording) return chooseRecorded(recording, recorded.share, seed);
  throw new InputError(`The scenario needs the recording "${recorded.recording}"; import it, or choose another.`);
}

function firstEntry({ agents, fills, sources }: Scenario, recorded: Track[]): number {
  const times = [
    ...[...agents, ...fills].map(({ time }) => time),
    ...sources.map(({ from }) => from),
    ...recorded.map(({ t }) => t[0]),
  ];
  return times.reduce((earliest, time) => Math.min(earliest, time), times[0] ?? 0);
}

function graphOf({ graph: name, name: people }: Population, { graph, graphs = {} }: SimulationRequest): ExampleSet {
  const found = name === undefined ? graph : Object.hasOwn(graphs, name) && graphs[name];
  if (found) return found;
  throw new InputError(
    `The population "${people}" needs ${name ? `the graph "${name}"` : 'a graph'}; build it, or choose another.`,
  );
}

function setUp(population: Population, request: SimulationRequest): Blueprint['populations'][number] {
  const { model = request.model } = population;
  const given = { ...(model === request.model && request.settings), ...population.settings };
  const settings = resolveSettings(registered(models, model, 'model').parameters, given);
  return { population, model, settings, graph: graphOf(population, request) };
}
