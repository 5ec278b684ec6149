import { kindOf } from '../trajectories/kinds.ts';
import { type Recording, secondsSeen } from '../trajectories/recording.ts';

/** How long people of each kind are seen, summed over all of them. */
export function secondsByKind(recordings: readonly Recording[]): Record<string, number> {
  const tracks = recordings.flatMap((recording) => recording.tracks);
  return Object.fromEntries([...Map.groupBy(tracks, kindOf)].map(([kind, alike]) => [kind, secondsSeen(alike)]));
}
