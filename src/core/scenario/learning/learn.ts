import { InputError } from '../../input-error.ts';
import type { Progress } from '../../progress.ts';
import { type Recording, type TimeSpan, timeSpanOf } from '../../trajectories/recording.ts';
import type { Region, Scenario, Source } from '../format.ts';
import { scenarioOf } from '../parse.ts';
import { journeysOf } from './journeys.ts';
import { type MarkedEvent, Phases, timedEventsOf } from './marked-events.ts';
import type { LearningSettings } from './parameters.ts';
import { partySizes } from './parties.ts';
import { type Call, type LearnedRegion, regionsOf, type Role, tidy } from './regions.ts';
import { routesFrom, speedFrom, stayAt } from './transitions.ts';

export interface Lesson {
  recording: Recording;
  events: MarkedEvent[];
  settings: LearningSettings;
}

/** Destination Flow (Pellegrini, Gall, Sigal and Van Gool, 2012). The scenario is on the recording's clock. */
export function learnScenario({ recording, events: marked, settings }: Lesson, progress: Progress): Scenario {
  const { tracks, obstacles } = recording;
  const journeys = tracks.flatMap((track, index) => {
    progress(index / tracks.length, 'Finding corners');
    return journeysOf(track, settings);
  });
  if (journeys.length === 0) {
    throw new InputError('Nobody in this recording is seen twice, so there is no flow to learn; choose another.');
  }
  const span = timeSpanOf(tracks);
  const events = timedEventsOf(marked, span);
  const phases = new Phases(events, span);
  const regions = regionsOf(journeys, span, phases, settings);
  const parties = settings.groups ? partySizes(recording) : new Map<string, number>();
  const kinds = Map.groupBy(regions.ofCall.keys(), ({ track }) => track.kind);
  const populationOf = (kind?: string): string => `population-${[...kinds.keys()].indexOf(kind) + 1}`;

  const ofRole = (wanted: Role): LearnedRegion[] => regions.all.filter(({ role }) => role === wanted);
  const originOf = ({ region, calls }: LearnedRegion): Region & Pick<Source, 'population' | 'groupSizes'> => ({
    ...region,
    population: populationOf(calls[0].track.kind),
    groupSizes: groupSizesOf(calls, parties),
  });
  return scenarioOf({
    duration: span.end - span.start,
    obstacles,
    events,
    populations: [...kinds].map(([kind, calls]) => ({
      id: populationOf(kind),
      name: kind?.slice(0, 200) ?? 'People',
      speed: speedFrom(calls),
    })),
    fills: ofRole('present').map((one) => ({ ...originOf(one), count: one.calls.length, time: span.start })),
    sources: ofRole('entrance').map((one) => ({ ...originOf(one), ...arrivalsOf(one.calls, phases, span) })),
    waypoints: ofRole('turn').map(({ region }) => region),
    waitingAreas: ofRole('stop').map((one) => ({ ...one.region, duration: stayAt(one, regions) })),
    exits: ofRole('exit').map(({ region }) => region),
    routes: regions.all.flatMap((one) => routesFrom(one, regions, phases)),
  });
}

/** Each person stands for their share of a party, since its members may appear in different regions. */
function groupSizesOf(calls: Call[], parties: Map<string, number>): number[] {
  const people = Map.groupBy(calls, ({ track }) => parties.get(track.id) ?? 1);
  return Array.from({ length: Math.max(...people.keys()) }, (_, i) => tidy((people.get(i + 1)?.length ?? 0) / (i + 1)));
}

/** `rate` is that of the time without events, and the schedule has a line for each other phase. */
function arrivalsOf(calls: Call[], phases: Phases, { start, end }: TimeSpan): Partial<Source> {
  // One lingerer more or less changes the whole scene, so each comes exactly once in the recording's length.
  if (calls[0].isLingerer)
    return { arrivals: 'even', from: calls[0].arrival, rate: 1 / (end - start), groupSizes: [1] };
  const entries = Map.groupBy(calls, ({ arrival }) => phases.at(arrival));
  const lines = phases.all.map((phase) => ({
    ...phase.condition,
    rate: Number(((entries.get(phase)?.length ?? 0) / phase.seconds).toPrecision(3)),
  }));
  return {
    from: start,
    rate: lines.find(({ during }) => during.length === 0)?.rate ?? 0,
    schedule: lines.filter(({ during }) => during.length > 0),
  };
}
