import { kindOf } from '../trajectories/kinds.ts';
import { endOf, type Recording, startOf, stretchesOf } from '../trajectories/recording.ts';

/** How long people of each kind are seen, summed over all of them. */
export function secondsByKind(recordings: readonly Recording[]): Record<string, number> {
  const tracks = recordings.flatMap((recording) => recording.tracks);
  return Object.fromEntries(
    [...Map.groupBy(tracks, kindOf)].map(([kind, alike]) => [
      kind,
      alike.flatMap(stretchesOf).reduce((sum, stretch) => sum + endOf(stretch) - startOf(stretch), 0),
    ]),
  );
}
