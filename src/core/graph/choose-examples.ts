import { InputError } from '../input-error.ts';
import { kindOf } from '../trajectories/kinds.ts';
import type { Recording } from '../trajectories/recording.ts';
import { type Examples, NONE, WALKING_SPEED } from './graph.ts';
import { type Direction, wantedBy } from './labels.ts';
import type { GraphSettings } from './parameters.ts';

/** Seconds, summed over all people. With less, there is nothing to choose from. */
const LEAST_WALKING = 10;

/** The examples that were asked for: those of people on foot, or where these are too few, those of riders. */
export function chooseExamples(
  all: Examples,
  recordings: readonly Recording[],
  { margin, step }: GraphSettings,
  direction: Direction,
): { chosen: Int32Array; ofVehicles: boolean } {
  const every = all.next.map((_, example) => example);
  const isWanted = wantedBy(direction, all, recordings, margin);
  const wanted = isWanted ? every.filter(isWanted) : every;
  const rides = recordings.map(({ tracks }) => tracks.map((track) => kindOf(track) !== 'walker'));
  const isRider = (example: number): boolean => rides[all.recording[example]][all.track[example]];
  // The last example of a stretch will be removed as a dead end.
  const secondsOf = (some: Int32Array): number =>
    some.filter((example) => all.speed[example] >= WALKING_SPEED && all.next[example] !== NONE).length * step;
  const onFoot = wanted.filter((example) => !isRider(example));
  const riding = wanted.filter(isRider);
  const ofVehicles = secondsOf(onFoot) < LEAST_WALKING && secondsOf(riding) > secondsOf(onFoot);
  return { chosen: ofVehicles ? riding : onFoot, ofVehicles };
}

export function checkEnoughWalking({ speed, mirrored }: Examples, step: number, direction: Direction): void {
  const seconds = speed.filter((value, i) => value >= WALKING_SPEED && !mirrored[i]).length * step;
  if (seconds >= LEAST_WALKING) return;
  const { behaviours = [], episodes } = direction;
  const [where, cure] = behaviours.length
    ? [`in and around the tags of ${behaviours.join(', ')}`, 'tag more people, add a behaviour or a recording']
    : ['in and around the chosen moments', 'choose more moments'];
  const lack = (place: string): string =>
    `There are only ${Math.floor(seconds)} s of walking ${place} and a graph needs ${LEAST_WALKING} s`;
  throw new InputError(
    behaviours.length || episodes
      ? `${lack(where)}; ${cure}, or lengthen the lead-in and lead-out.`
      : `${lack('to learn from')}; add more people, longer tracks or another recording, and check the unit and frame rate.`,
  );
}
