import { distance, magnitude, type Point } from '../geometry/point.ts';
import { mean, sorted } from '../statistics.ts';
import { endOf, type Recording, startOf, type Track } from '../trajectories/recording.ts';
import { resample } from '../trajectories/resample.ts';

/** Seconds between samples: the rate at which the public recordings were labelled. */
const STEP = 0.4;
/** Metres. People who end nearer than this to their start are not scored. */
const TRAVEL = 3;
/** Metres: the cap on spacing, the gap that counts as contact, and the miss that counts as arrival. */
const FAR = 5;
const CONTACT = 0.3;
const ARRIVAL = 1;
/** m/s. Turning is not measured on anyone slower. */
const MOVING = 0.3;
/** A companion is the nearest person, within these metres and m/s, for this many steps. */
const COMPANION = { gap: 1.2, velocityDifference: 0.4, steps: 8 };

const MEASURES = ['speed', 'acceleration', 'turning', 'spacing', 'duration', 'length'] as const;
type Measure = (typeof MEASURES)[number];

export interface ReplayFigures {
  /** The mean of `distances`. 0 is best. */
  distance: number;
  /** Wasserstein distance ÷ real mean. */
  distances: Record<Measure, number>;
  /** Share of people who end near their real exit. */
  arrived: number;
  /** Share of the time spent touching someone. */
  contacts: number;
  realContacts: number;
  /** Share of the time spent beside a companion. */
  groups: number;
  realGroups: number;
}

/** One person at one step. */
interface Moment extends Point {
  person: number;
  velocity: Point;
}

/** Compares a run with the recording whose entries and exits it was given. People are matched by id. */
export function replayFigures(recording: Recording, run: Recording): ReplayFigures {
  const travellers = recording.tracks.filter(
    (track) => distance({ x: track.x[0], y: track.y[0] }, exitOf(track)) >= TRAVEL,
  );
  const exits = new Map(travellers.map((track) => [track.id, exitOf(track)]));
  const agents = run.tracks.filter(({ id }) => exits.has(id));
  const real = describe(travellers);
  const simulated = describe(agents);
  const parts = MEASURES.map(
    (name) => wasserstein(real.values[name], simulated.values[name]) / mean(real.values[name]),
  );
  const arrivals = agents.filter((track) => distance(exitOf(track), exits.get(track.id) as Point) < ARRIVAL);
  return {
    distance: mean(parts),
    distances: Object.fromEntries(MEASURES.map((name, i) => [name, parts[i]])) as Record<Measure, number>,
    arrived: arrivals.length / travellers.length,
    contacts: simulated.contacts,
    realContacts: real.contacts,
    groups: simulated.groups,
    realGroups: real.groups,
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

function exitOf({ x, y }: Track): Point {
  return { x: x[x.length - 1], y: y[y.length - 1] };
}

function describe(tracks: Track[]): { values: Record<Measure, number[]>; contacts: number; groups: number } {
  const duration = tracks.map((track) => endOf(track) - startOf(track));
  const values: Record<Measure, number[]> = {
    speed: [],
    acceleration: [],
    turning: [],
    spacing: [],
    duration,
    length: [],
  };
  const moments = new Map<number, Moment[]>();
  for (const { track: person, firstStep, x, y } of resample(tracks.map(bridgeGaps), STEP)) {
    if (x.length < 3) continue;
    const velocityAt = (i: number): Point => ({ x: (x[i + 1] - x[i]) / STEP, y: (y[i + 1] - y[i]) / STEP });
    let length = magnitude(x[1] - x[0], y[1] - y[0]);
    for (let i = 1; i < x.length - 1; i++) {
      const [before, after] = [velocityAt(i - 1), velocityAt(i)];
      const speed = magnitude(after.x, after.y);
      const turn = Math.atan2(before.x * after.y - before.y * after.x, before.x * after.x + before.y * after.y);
      values.speed.push(speed);
      values.acceleration.push(distance(before, after) / STEP);
      values.turning.push(Math.min(speed, magnitude(before.x, before.y)) > MOVING ? Math.abs(turn) / STEP : 0);
      length += speed * STEP;
      const present = moments.get(firstStep + i) ?? [];
      present.push({ person, x: x[i], y: y[i], velocity: after });
      moments.set(firstStep + i, present);
    }
    values.length.push(length);
  }

  const stepsBeside = new Map<number, number>();
  for (const present of moments.values()) {
    for (const own of present) {
      const nearest = nearestTo(own, present);
      const gap = nearest ? distance(own, nearest) : FAR;
      values.spacing.push(gap);
      if (!nearest || gap >= COMPANION.gap || distance(own.velocity, nearest.velocity) >= COMPANION.velocityDifference)
        continue;
      const pair = own.person * tracks.length + nearest.person;
      stepsBeside.set(pair, (stepsBeside.get(pair) ?? 0) + 1);
    }
  }
  const accompanied = [...stepsBeside.values()].reduce((sum, steps) => sum + (steps >= COMPANION.steps ? steps : 0), 0);
  const total = values.spacing.length;
  return {
    values,
    contacts: values.spacing.filter((gap) => gap < CONTACT).length / total,
    groups: accompanied / total,
  };
}

function nearestTo(own: Moment, present: readonly Moment[]): Moment | undefined {
  let nearest: Moment | undefined;
  let least = FAR;
  for (const other of present) {
    const gap = distance(own, other);
    if (other !== own && gap < least) [nearest, least] = [other, gap];
  }
  return nearest;
}

/** An agent is never unseen, so a real person is taken to have walked straight through their gaps. */
function bridgeGaps({ id, t, x, y }: Track): Track {
  const isSeen = (_: number, row: number): boolean => !Number.isNaN(x[row]);
  return { id, t: t.filter(isSeen), x: x.filter(isSeen), y: y.filter(isSeen) };
}
