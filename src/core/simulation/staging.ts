import { secondsByKind } from '../graph/kinds.ts';
import { InputError, registered } from '../input-error.ts';
import { resolveSettings } from '../parameters.ts';
import { isVehicle } from '../scenario/bodies.ts';
import { danglingReferences } from '../scenario/checks/references.ts';
import { misplacedTraffic } from '../scenario/checks/roads.ts';
import type { Population, Scenario } from '../scenario/format.ts';
import { ENDLESS_DURATION } from '../scenario/network.ts';
import { parseScenario } from '../scenario/parse.ts';
import { lastingLayout, type Plan, planOf } from '../scenario/plan.ts';
import type { WrittenScenario } from '../scenario/schema.ts';
import { kindOf, KINDS } from '../trajectories/kinds.ts';
import { type Recording, timeSpanOf, type Track } from '../trajectories/recording.ts';
import { Blend } from './blend.ts';
import { Cast, type Stock } from './cast.ts';
import { Venue } from './conduct/venue.ts';
import type { Blueprint } from './engine.ts';
import { cruisingSpeeds } from './heter-sim/velocities.ts';
import { chooseRecorded } from './mixing.ts';
import type { ExampleSet } from './model.ts';
import { modelFor, models } from './models.ts';
import { pacerFor } from './paces.ts';
import { unsuitedPopulations } from './suitability.ts';

/** Added to the seed for each further sample, so that a run does not share its samples with the next seed's. */
const SAMPLE_STRIDE = 0x9e3779b9;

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
  /** Switches off the guard against overlap with people and walls, to measure what a model does by itself. */
  isUnguarded?: boolean;
}

/** All that is settled before the first step. */
export interface Staging {
  scenario: Scenario;
  plan: Plan;
  seed: number;
  recorded: Track[];
  populations: Blueprint['populations'];
  stocks: Stock[];
  /** Those who are due from `start` to `end`, in seconds. The end is Infinity if the scenario comes to one by itself. */
  cast: Cast;
  start: number;
  end: number;
}

/** Each `sample` has the same recorded people and another virtual crowd. */
export function stage(request: SimulationRequest, sample = 0): Staging {
  const scenario = parseScenario(request.scenario);
  checkRequest(request, scenario);
  const seed = (request.seed + sample * SAMPLE_STRIDE) % 2 ** 32;
  const plan = planOf(scenario);
  const recorded = recordedPeople(request, scenario);
  const venue = new Venue(scenario, lastingLayout(plan));
  const start = firstEntry(scenario, recorded);
  const end = start + (request.duration ?? scenario.duration ?? naturalDuration(scenario, venue, start, request));

  const populations = scenario.populations.map((population) => setUp(population, request));
  const stocks = populations.map(({ population, graph }) => ({
    pacer: pacerFor(
      graph,
      population.speed,
      isVehicle(population) ? cruisingSpeeds(graph.sources ?? [], KINDS[kindOf(population)].movesLike) : undefined,
    ),
    blend: new Blend(population, graph),
  }));
  const cast = new Cast(scenario, venue, stocks, seed, end);
  cast.addRecorded(recorded, scenario.recorded?.avoidance !== 'resample');
  cast.checkIds();
  return { scenario, plan, seed, recorded, populations, stocks, cast, start, end };
}

function naturalDuration(
  { recorded }: Scenario,
  { network }: Venue,
  start: number,
  { recording }: SimulationRequest,
): number {
  if (!network.endlessOrigin()) return Infinity;
  const untilRecordingEnds = recorded && recording ? timeSpanOf(recording.tracks).end - start : 0;
  return untilRecordingEnds > 0 ? untilRecordingEnds : ENDLESS_DURATION;
}

function checkRequest(request: SimulationRequest, scenario: Scenario): void {
  const { model, settings, duration = 1 } = request;
  resolveSettings(registered(models, model, 'model').parameters, settings);
  if (!(duration > 0)) throw new InputError(`A run cannot last ${duration} s; give a duration above 0, or none.`);
  const [dangling] = danglingReferences({ scenario });
  if (dangling) throw new InputError(dangling.sentence);
  const seenBy = (population: Population): Record<string, number> =>
    secondsByKind(graphOf(population, request).sources ?? []);
  const [fault] = [...misplacedTraffic({ scenario }), ...unsuitedPopulations(scenario, model, seenBy)];
  if (fault) throw new InputError(fault.sentence);
}

function recordedPeople({ recording, seed }: SimulationRequest, { recorded }: Scenario): Track[] {
  if (!recorded) return [];
  if (recording) return chooseRecorded(recording, recorded.share, seed);
  throw new InputError(`The scenario needs the recording "${recorded.recording}"; import it, or choose another.`);
}

function firstEntry({ agents, fills, sources, inflows }: Scenario, recorded: Track[]): number {
  const times = [
    ...[...agents, ...fills].map(({ time }) => time),
    ...[...sources, ...inflows].map(({ from }) => from),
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
  const model = modelFor(population, request.model);
  const given = { ...(model === request.model && request.settings), ...population.settings };
  const settings = resolveSettings(registered(models, model, 'model').parameters, given);
  return { population, model, settings, graph: graphOf(population, request) };
}
