import { count } from '../../facts.ts';
import { InputError } from '../../input-error.ts';
import type { Progress } from '../../progress.ts';
import {
  endOf,
  SAME_TIME,
  secondsSeen,
  startOf,
  stretchesOf,
  type TimeSpan,
  type Track,
} from '../../trajectories/recording.ts';
import { companionsOf } from './companion.ts';
import { FEATURES } from './features.ts';
import type { ClassifierSettings } from './parameters.ts';
import { STEP, walksOf } from './walks.ts';

export interface Segment extends TimeSpan {
  /** The part that is nearer to this segment's middle than to another's. These parts tile the passage. */
  own: TimeSpan;
  /** One for each of `FEATURES`. */
  values: number[];
}

/** One person from when they come into view until they leave it, in overlapping segments. */
export interface Passage {
  person: string;
  /** Who keeps them company, if each is the other's closest. */
  partner?: string;
  segments: Segment[];
}

/** Over 500 hours of tracks, and about a gigabyte. */
const MOST_STEPS = 4_000_000;

/** A passage that is shorter than a segment is one segment. One that is shorter than a step or two is left out. */
export function passagesOf(tracks: readonly Track[], settings: ClassifierSettings, progress: Progress): Passage[] {
  const stretches = tracks.flatMap(stretchesOf);
  const seconds = secondsSeen(tracks);
  if (seconds / STEP > MOST_STEPS)
    throw new InputError(
      `${count(Math.round(seconds / 3600))} hours of tracks are too many to classify; check the frame rate, or import a part.`,
    );
  const walks = walksOf(stretches, progress);
  const companions = companionsOf(walks);
  return walks.map((walk, w) => {
    const stretch = stretches[walk.track];
    const { other, seconds: together } = companions[w];
    const describers = FEATURES.map(({ of }) => of(walk, companions[w]));
    const steps = walk.speed.length;
    const length = Math.min(steps, Math.round(settings.segment / STEP));
    const stride = Math.min(length, Math.round(settings.stride / STEP));
    const firsts = Array.from({ length: Math.ceil((steps - length) / stride) + 1 }, (_, n) =>
      Math.min(n * stride, steps - length),
    );
    const timeOf = (step: number): number => (walk.firstStep + step) * STEP;
    const borders = [
      startOf(stretch),
      ...firsts.slice(1).map((first, n) => timeOf((firsts[n] + first + length) / 2)),
      endOf(stretch),
    ];
    return {
      person: stretch.id,
      partner:
        together >= settings.segment && companions[other].other === w ? stretches[walks[other].track].id : undefined,
      segments: firsts.map((first, n) => ({
        start: timeOf(first),
        end: timeOf(first + length),
        own: { start: borders[n], end: borders[n + 1] },
        values: describers.map((describe) => describe(first, first + length)),
      })),
    };
  });
}

/** Seconds that two spans share; 0 if they only touch. */
export function sharedTime(a: TimeSpan, b: TimeSpan): number {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start);
  return shared > SAME_TIME ? shared : 0;
}
