import { distance, type Point } from '../geometry/point.ts';
import { mean, sorted } from '../statistics.ts';
import { endOf, type Recording, startOf, type Track } from '../trajectories/recording.ts';
import { sampleCrowd, type Walk } from './compare/strides.ts';

/** Metres. People who end nearer than this to their start are not scored. */
export const TRAVEL = 3;
/** Metres: the gap that counts as contact, and the miss that counts as being at a place. */
const CONTACT = 0.3;
const SAME_PLACE = 1;
/** A companion is the nearest person, within these metres and m/s, for this many steps. */
const COMPANION = { gap: 1.2, velocityDifference: 0.4, steps: 8 };
/** A real mean below this is rounding error, and nothing can be divided by it. */
const NOTHING = 1e-6;

export const MEASURES = ['speed', 'acceleration', 'turning', 'spacing', 'duration', 'length'] as const;
export type Measure = (typeof MEASURES)[number];

/** How a crowd moves: each measure at every step or of every person, in metres, seconds and radians. */
export interface Movement {
  values: Record<Measure, number[]>;
  /** Share of the time spent touching someone. */
  contacts: number;
  /** Share of the time spent beside a companion. */
  groups: number;
}

export interface Distances {
  /** The mean of those `distances` that apply. 0 is best. */
  distance: number;
  /** Wasserstein distance ÷ real mean. NaN when that mean is 0 or a side is empty. */
  distances: Record<Measure, number>;
}

export interface ReplayFigures extends Distances {
  /** Share of people who end near their real exit. */
  arrived: number;
  contacts: number;
  realContacts: number;
  groups: number;
  realGroups: number;
}

/** Compares a run with the recording whose entries and exits it was given. People are matched by id. */
export function replayFigures(recording: Recording, run: Recording): ReplayFigures {
  const travellers = travellersOf(recording.tracks, TRAVEL);
  const agents = namesakesOf(travellers, run.tracks);
  const [real, simulated] = [movementOf(travellers), movementOf(agents)];
  return {
    ...distancesBetween(real, simulated),
    arrived: arrivedShare(travellers, agents),
    contacts: simulated.contacts,
    realContacts: real.contacts,
    groups: simulated.groups,
    realGroups: real.groups,
  };
}

/** Those who end `travel` metres or more from their start, with their gaps bridged. */
export function travellersOf(tracks: readonly Track[], travel: number): Track[] {
  return tracks.filter((track) => distance(entryOf(track), exitOf(track)) >= travel).map(bridgeGaps);
}

/** Those of `tracks` who have the id of one of `people`, with their gaps bridged. */
export function namesakesOf(people: readonly Track[], tracks: readonly Track[]): Track[] {
  const ids = new Set(people.map(({ id }) => id));
  return tracks.filter(({ id }) => ids.has(id)).map(bridgeGaps);
}

export function arrivedShare(real: readonly Track[], agents: readonly Track[]): number {
  return countMeeting(real, agents, exitOf) / real.length;
}

/** Most files number their people from 1, so a shared id says little unless the two also enter at the same place. */
export function isReplayOf(real: readonly Track[], agents: readonly Track[]): boolean {
  return countMeeting(real, agents, entryOf) > 0.7 * Math.min(real.length, agents.length);
}

function countMeeting(real: readonly Track[], agents: readonly Track[], placeOf: (track: Track) => Point): number {
  const places = new Map(real.map((track) => [track.id, placeOf(track)]));
  return agents.filter((track) => {
    const place = places.get(track.id);
    return place && distance(placeOf(track), place) < SAME_PLACE;
  }).length;
}

export function distancesBetween(real: Movement, simulated: Movement): Distances {
  const parts = MEASURES.map((name) => {
    const [own, other] = [real.values[name], simulated.values[name]];
    return other.length && mean(own) > NOTHING ? wasserstein(own, other) / mean(own) : NaN;
  });
  return {
    distance: mean(parts.filter(Number.isFinite)),
    distances: Object.fromEntries(MEASURES.map((name, i) => [name, parts[i]])) as Record<Measure, number>,
  };
}

/** The area between two cumulative distributions. */
export function wasserstein(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const [a, b] = [sorted(first), sorted(second)];
  let area = 0;
  for (let i = 0, j = 0, previous = Math.min(a[0], b[0]); i < a.length || j < b.length;) {
    const height = Math.abs(i / a.length - j / b.length);
    const value = j === b.length || a[i] <= b[j] ? a[i++] : b[j++];
    area += height * (value - previous);
    previous = value;
  }
  return area;
}

export function movementOf(tracks: readonly Track[]): Movement {
  const { walks } = sampleCrowd(tracks);
  const strides = walks.flatMap((walk) => walk.strides);
  return {
    values: {
      speed: strides.map(({ speed }) => speed),
      acceleration: strides.map(({ acceleration }) => acceleration),
      turning: strides.map(({ turning }) => turning),
      spacing: strides.map(({ spacing }) => spacing),
      duration: tracks.map((track) => endOf(track) - startOf(track)),
      length: walks.map(({ length }) => length),
    },
    contacts: strides.filter(({ spacing }) => spacing < CONTACT).length / strides.length,
    groups: walks.reduce((sum, walk) => sum + stepsInCompany(walk), 0) / strides.length,
  };
}

function stepsInCompany({ strides }: Walk): number {
  const close = strides.filter(
    ({ spacing, relative }) => spacing < COMPANION.gap && relative < COMPANION.velocityDifference,
  );
  const byPerson = [...Map.groupBy(close, ({ nearest }) => nearest).values()];
  return byPerson.reduce((sum, { length }) => sum + (length >= COMPANION.steps ? length : 0), 0);
}

function entryOf({ x, y }: Track): Point {
  return { x: x[0], y: y[0] };
}

function exitOf({ x, y }: Track): Point {
  return { x: x[x.length - 1], y: y[y.length - 1] };
}

/** An agent is never unseen, so a real person is taken to have walked straight through their gaps. */
function bridgeGaps(track: Track): Track {
  const { id, t, x, y } = track;
  const isSeen = (_: number, row: number): boolean => !Number.isNaN(x[row]);
  return x.includes(NaN) ? { id, t: t.filter(isSeen), x: x.filter(isSeen), y: y.filter(isSeen) } : track;
}
