import { counted } from '../../facts.ts';
import { InputError } from '../../input-error.ts';
import type { Progress } from '../../progress.ts';
import { clamp, mean } from '../../statistics.ts';
import type { Recording } from '../../trajectories/recording.ts';
import type { Fit } from '../fit.ts';
import { EPISODE_SECONDS, episodesOf, missesOf } from './episodes.ts';
import { leastDistance, lengthsOf } from './least-distance.ts';
import { fittedParameters, type LtaSettings } from './parameters.ts';

/** One person in this many is kept out of the fit, and the error is theirs. */
const HELD_OUT = 4;
const LEAST_PEOPLE = 8;
/** Added before taking a logarithm, so that a setting of 0 has one. */
const OFFSET = 0.05;
const DIGITS = 3;

const KEYS = Object.keys(fittedParameters) as (keyof typeof fittedParameters)[];

/** Finds the settings, near those given, with which the model best foretells where the recorded people went next. */
export function fitLta(recording: Recording, given: LtaSettings, progress: Progress): Fit {
  const episodes = episodesOf(recording, given.step);
  const people = [...new Set(episodes.map(({ track }) => track))];
  if (people.length < LEAST_PEOPLE) {
    throw new InputError(
      `A fit needs ${LEAST_PEOPLE} people who each walk on for 4 s or more, and this recording has ${counted(people.length, 'such person', 'such people')}; choose a longer one, or check its unit and frame rate.`,
    );
  }
  const heldOut = new Set(people.filter((_, rank) => rank % HELD_OUT === HELD_OUT - 1));
  const training = episodes.filter(({ track }) => !heldOut.has(track));
  const testing = episodes.filter(({ track }) => heldOut.has(track));
  const settingsAt = (unknowns: number[], round = (value: number): number => value): LtaSettings => {
    const values = KEYS.map((key, i) => {
      const { min, max } = fittedParameters[key];
      return [key, clamp(round(Math.exp(unknowns[i]) - OFFSET), min, max)];
    });
    return { ...given, ...Object.fromEntries(values) };
  };
  const unknowns = leastDistance(
    {
      start: KEYS.map((key) => Math.log(given[key] + OFFSET)),
      low: KEYS.map((key) => Math.log(fittedParameters[key].min + OFFSET)),
      high: KEYS.map((key) => Math.log(fittedParameters[key].max + OFFSET)),
      missesAt: (trial) => missesOf(training, settingsAt(trial)),
    },
    (done) => progress(done, 'Fitting'),
  );
  const settings = settingsAt(unknowns, (value) => Number(value.toFixed(DIGITS)));
  const errorWith = (some: LtaSettings): number => mean(lengthsOf(missesOf(testing, some)));
  return {
    settings,
    errorBefore: errorWith(given),
    errorAfter: errorWith(settings),
    seconds: EPISODE_SECONDS,
    people: people.length - heldOut.size,
    heldOut: heldOut.size,
  };
}
