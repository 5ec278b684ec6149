import { distance } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import { median } from '../statistics.ts';
import { kindOf, type KindName } from './kinds.ts';
import {
  endOf,
  positionAt,
  type Recording,
  SAME_TIME,
  secondsSeen,
  startOf,
  stretchesOf,
  timeSpanOf,
  type Track,
} from './recording.ts';

/** Seconds: the rate at which the public recordings were labelled, and long enough to step over tracking noise. */
export const MEASURING_STEP = 0.4;

/** Seconds of all people together: over a year. More comes only from times in a wrong unit. */
const MOST_PERSON_TIME = 4e7;
/** Beyond so many steps, an even spread of them gives the median. */
const MOST_STEPS = 1e5;

export interface RecordingSummary {
  people: number;
  rows: number;
  /** Seconds. */
  start: number;
  end: number;
  /** m/s over 0.4 s steps; null when nobody is seen for that long. */
  medianSpeed: number | null;
  obstacles: number;
  groups: number;
  /** How many there are of each, if not all are walkers. */
  kinds?: Partial<Record<KindName, number>>;
  destinations?: number;
}

function stepSpeeds(tracks: readonly Track[]): number[] {
  const stretches = tracks.flatMap(stretchesOf);
  const personTime = secondsSeen(tracks);
  if (personTime > MOST_PERSON_TIME) {
    throw new InputError(
      `the tracks last ${Math.round(personTime / 86_400)} days in all; check that the times are seconds and the frame rate is right.`,
    );
  }
  const speeds: number[] = [];
  const every = Math.max(1, Math.ceil(personTime / MEASURING_STEP / MOST_STEPS));
  let skipped = 0;
  for (const stretch of stretches) {
    const last = Math.floor((endOf(stretch) + SAME_TIME) / MEASURING_STEP);
    let step = Math.ceil((startOf(stretch) - SAME_TIME) / MEASURING_STEP) + skipped;
    for (; step < last; step += every) {
      const [from, to] = [positionAt(stretch, step * MEASURING_STEP), positionAt(stretch, (step + 1) * MEASURING_STEP)];
      if (from && to) speeds.push(distance(from, to) / MEASURING_STEP);
    }
    skipped = (step - last) % every;
  }
  return speeds;
}

export function summariseRecording(
  { tracks, obstacles, groups, destinations }: Recording,
  { measureSpeed = true } = {},
): RecordingSummary {
  const speeds = measureSpeed ? stepSpeeds(tracks) : [];
  const kinds = [...Map.groupBy(tracks, kindOf)].sort(([, a], [, b]) => b.length - a.length);
  return {
    people: tracks.length,
    rows: tracks.reduce((sum, track) => sum + track.t.length, 0),
    ...timeSpanOf(tracks),
    medianSpeed: speeds.length ? median(speeds) : null,
    obstacles: obstacles.length,
    groups: groups.length,
    ...(kinds.some(([kind]) => kind !== 'walker') && {
      kinds: Object.fromEntries(kinds.map(([kind, { length }]) => [kind, length])),
    }),
    ...(destinations && { destinations: destinations.length }),
  };
}

/** m/s. The median of a walking crowd lies between these: 0.7 on a busy campus, 1.5 on an open street. */
const SLOWEST_CROWD = 0.25;
const FASTEST_CROWD = 2;

/** Says so when the median speed suggests a wrong unit or frame rate. */
export function speedWarning(medianSpeed: number | null): string | undefined {
  if (medianSpeed === null) return 'Nobody is seen for as long as 0.4 s, so check the frame rate and the unit of time.';
  if (medianSpeed >= SLOWEST_CROWD && medianSpeed <= FASTEST_CROWD) return undefined;
  return `The median speed is ${Number(medianSpeed.toPrecision(3))} m/s, but people walk at about 1.3. ${likelyCause(medianSpeed)}`;
}

/** m/s. Above the median of any road. */
const FASTEST_TRAFFIC = 45;

/** In mixed traffic the walkers are judged, since their speed is the best known. */
export function trafficSpeedWarning(tracks: readonly Track[]): string | undefined {
  const walking = stepSpeeds(tracks.filter((track) => kindOf(track) === 'walker'));
  if (walking.length) return speedWarning(median(walking))?.replace('The median', "The walkers' median");
  const speed = median(stepSpeeds(tracks));
  if (speed <= FASTEST_TRAFFIC) return undefined;
  if (Number.isNaN(speed)) return speedWarning(null);
  return `The median speed is ${Math.round(speed)} m/s, too fast for a road; check the unit and the frame rate.`;
}

function likelyCause(speed: number): string {
  if (speed > 300) return 'The unit is probably millimetres.';
  if (speed > 20) return 'The unit is probably centimetres or pixels.';
  if (speed > FASTEST_CROWD) return 'Unless they run or ride, the frame rate is too high or the unit is feet.';
  return 'Unless they stand or queue, the frame rate is too low or the unit too small.';
}
