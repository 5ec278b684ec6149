import { kindOf } from './kinds.ts';
import type { Recording } from './recording.ts';

/** Two recordings of one scene on one clock. If they share ids, the second's get their kind in front. */
export function joinRecordings(first: Recording, second: Recording): { recording: Recording; notes: string[] } {
  const taken = new Set(first.tracks.map(({ id }) => id));
  const clashes = second.tracks.some(({ id }) => taken.has(id));
  const added = second.tracks.map((track) => {
    let id = clashes ? `${kindOf(track)}-${track.id}` : track.id;
    while (taken.has(id)) id += '+';
    taken.add(id);
    return { ...track, id };
  });
  return {
    recording: { ...first, tracks: [...first.tracks, ...added], obstacles: [...first.obstacles, ...second.obstacles] },
    notes: clashes
      ? [`Ids that both files use are told apart by kind: its ${second.tracks[0].id} is now ${added[0].id}.`]
      : [],
  };
}
