import { Perceiver } from '../../perception/perceiver.ts';
import { seenLength } from '../../perception/states.ts';
import type { Progress } from '../../progress.ts';
import { countUpTo } from '../../statistics.ts';
import { type Recording, SAME_TIME } from '../../trajectories/recording.ts';
import { checkNotTooLong } from '../build-graph.ts';
import { collectExamples } from '../examples.ts';
import type { GraphSettings } from '../parameters.ts';
import { stateLength } from '../state.ts';

/** The state of everyone in one recording at every step, whether or not a graph keeps it. */
export interface Moments {
  /** Ids of tracks. Person p has the moments first[p]..first[p + 1] − 1, in order of time. */
  people: string[];
  first: Int32Array;
  time: Float64Array;
  states: Float32Array;
}

/** A person at a time, in a recording of the project. */
export interface Place {
  /** The recording's id. */
  recording: number;
  person: string;
  time: number;
  /** It is the mirror image that is meant. */
  mirrored?: boolean;
}

export interface Comparing {
  settings: GraphSettings;
  /** Leaves out own speed and the bearing of the goal, as the thesis does. */
  viewOnly?: boolean;
}

export function momentsOf(recording: Recording, settings: GraphSettings, progress: Progress): Moments {
  checkNotTooLong([recording], settings);
  const { track, time, states } = collectExamples([recording], settings, progress);
  const people = recording.tracks.map(({ id }) => id);
  const first = Int32Array.from({ length: people.length + 1 }, (_, person) => countUpTo(track, person - 1));
  return { people, first, time, states };
}

/** The row whose step holds `time`, among one person's in columns like those of `Moments`. */
export function rowAt(
  { first, time: times }: { first: Int32Array; time: Float32Array | Float64Array },
  person: number,
  time: number,
  step: number,
): number | undefined {
  if (person < 0) return undefined;
  // Times may have been stored in single precision.
  const slack = Math.max(SAME_TIME, Math.abs(time) * 2e-7);
  const row = first[person] + countUpTo(times.subarray(first[person], first[person + 1]), time + slack) - 1;
  return row >= first[person] && time <= times[row] + step + slack ? row : undefined;
}

export function stateAt({ states }: Pick<Moments, 'states'>, row: number, settings: GraphSettings): Float32Array {
  const length = stateLength(settings);
  return states.subarray(row * length, (row + 1) * length);
}

/** Gives the Euclidean distance between rows of two columns of states. */
export function distanceBetweenRows({
  settings,
  viewOnly,
}: Comparing): (a: Float32Array, aRow: number, b: Float32Array, bRow: number) => number {
  const length = stateLength(settings);
  const counted = viewOnly ? seenLength(settings) : length;
  return (a, aRow, b, bRow) => {
    let sum = 0;
    for (let i = 0, from = aRow * length, to = bRow * length; i < counted; i++) sum += (a[from + i] - b[to + i]) ** 2;
    return Math.sqrt(sum);
  };
}

/** How far every moment is from one state. */
export interface Likeness {
  distances: Float32Array;
  /** 1 where the mirror image is the nearer, if the settings allow it. */
  mirrored: Uint8Array;
}

export function likenessTo(state: Float32Array, { states, time }: Moments, comparing: Comparing): Likeness {
  const distance = distanceBetweenRows(comparing);
  const image = state.slice();
  new Perceiver(comparing.settings).mirror(image, 0);
  image[image.length - 1] *= -1; // the bearing of the goal
  const distances = new Float32Array(time.length);
  const mirrored = new Uint8Array(time.length);
  for (let row = 0; row < time.length; row++) {
    const straight = distance(state, 0, states, row);
    const flipped = comparing.settings.mirror ? distance(image, 0, states, row) : Infinity;
    distances[row] = Math.min(straight, flipped);
    mirrored[row] = Number(flipped < straight);
  }
  return { distances, mirrored };
}

export interface Match extends Place {
  distance: number;
}

/** Each person's most alike moment. Their other moments are near copies of it, and would fill any list. */
export function bestOfEach(recording: number, { people, first, time }: Moments, likeness: Likeness): Match[] {
  const { distances, mirrored } = likeness;
  return people.flatMap((person, index) => {
    if (first[index] === first[index + 1]) return [];
    let best = first[index];
    for (let row = best; row < first[index + 1]; row++) if (distances[row] < distances[best]) best = row;
    return [{ recording, person, time: time[best], mirrored: mirrored[best] === 1, distance: distances[best] }];
  });
}

/** The `count` nearest, without the person who is asked about. */
export function nearestOthers(matches: readonly Match[], asked: Omit<Place, 'time'>, count: number): Match[] {
  return matches
    .filter(({ recording, person }) => recording !== asked.recording || person !== asked.person)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count);
}
