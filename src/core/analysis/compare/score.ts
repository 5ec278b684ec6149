import type { Track } from '../../trajectories/recording.ts';
import {
  arrivedShare,
  distancesBetween,
  isReplayOf,
  type Movement,
  movementOf,
  namesakesOf,
  travellersOf,
} from '../replay-figures.ts';
import { detection } from './detection.ts';
import type { Figures } from './figures.ts';
import type { CompareSettings } from './parameters.ts';

/** The people who count, and how they move. */
export interface Scored {
  people: Track[];
  movement: Movement;
}

export interface Score extends Scored {
  /** Whether an id is the same person on both sides. */
  isMatched: boolean;
  figures: Omit<Figures, 'flow'>;
}

export function scoredTravellers(tracks: readonly Track[], travel: number): Scored {
  const people = travellersOf(tracks, travel);
  return { people, movement: movementOf(people) };
}

/** In a replay the reference's travellers count, wherever their agents end. Otherwise each side's own travellers do. */
export function scoreAgainst(
  reference: Scored & { everyone: readonly Track[] },
  tracks: readonly Track[],
  settings: Pick<CompareSettings, 'people' | 'travel'>,
): Score {
  const isMatched = settings.people === 'auto' ? isReplayOf(reference.everyone, tracks) : settings.people === 'same';
  const people = isMatched ? namesakesOf(reference.people, tracks) : travellersOf(tracks, settings.travel);
  const movement = movementOf(people);
  const { distance, distances } = distancesBetween(reference.movement, movement);
  const figures = {
    distance,
    detection: detection(reference.people, people),
    arrived: isMatched ? arrivedShare(reference.people, people) : NaN,
    contacts: movement.contacts,
    groups: movement.groups,
    ...distances,
  };
  return { people, movement, isMatched, figures };
}
