import { magnitude } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import { median } from '../statistics.ts';
import { endOf, type Recording, startOf, stretchesOf, timeSpanOf, type Track } from './recording.ts';
import { resample } from './resample.ts';

/** Seconds: the rate at which the public recordings were labelled, and long enough to step over tracking noise. */
export const MEASURING_STEP = 0.4;

/** Seconds of all people together: over a year. More comes only from times in a wrong unit, and would fill the memory. */
const MOST_PERSON_TIME = 4e7;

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
}

function stepSpeeds(tracks: readonly Track[]): number[] {
  const personTime = tracks.flatMap(stretchesOf).reduce((sum, stretch) => sum + endOf(stretch) - startOf(stretch), 0);
  if (personTime > MOST_PERSON_TIME) {
    throw new InputError(
      `the tracks last ${Math.round(personTime / 86_400)} days in all; check that the times are seconds and the frame rate is right.`,
    );
  }
  const speeds: number[] = [];
  for (const { x, y } of resample(tracks, MEASURING_STEP)) {
    for (let i = 1; i < x.length; i++) speeds.push(magnitude(x[i] - x[i - 1], y[i] - y[i - 1]) / MEASURING_STEP);
  }
  return speeds;
}

export function summariseRecording(
  { tracks, obstacles, groups }: Recording,
  { measureSpeed = true } = {},
): RecordingSummary {
  const speeds = measureSpeed ? stepSpeeds(tracks) : [];
  return {
    people: tracks.length,
    rows: tracks.reduce((sum, track) => sum + track.t.length, 0),
    ...timeSpanOf(tracks),
    medianSpeed: speeds.length ? median(speeds) : null,
    obstacles: obstacles.length,
    groups: groups.length,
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

function likelyCause(speed: number): string {
  if (speed > 300) return 'The unit is probably millimetres.';
  if (speed > 20) return 'The unit is probably centimetres or pixels.';
  if (speed > FASTEST_CROWD) return 'Unless they run or ride, the frame rate is too high or the unit is feet.';
  return 'Unless they stand or queue, the frame rate is too low or the unit too small.';
}
