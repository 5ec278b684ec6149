import { chooseRecorded } from '../../../core/simulation/mixing.ts';
import type { Recording, Track } from '../../../core/trajectories/recording.ts';

/** All of a replayed recording; of one that is mixed in, the share that takes part, under their ids in the run. */
export function ghostsOf(recording: Recording | undefined, share: number | undefined, seed: number): Track[] {
  if (!recording) return [];
  return share === undefined ? recording.tracks : chooseRecorded(recording, share, seed);
}
