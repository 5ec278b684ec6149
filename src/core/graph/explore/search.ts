import { clockText } from '../../facts.ts';
import { quoted } from '../../formats/lines.ts';
import { InputError } from '../../input-error.ts';
import { partOf, type Progress } from '../../progress.ts';
import { endOf, type Recording, startOf, type TimeSpan } from '../../trajectories/recording.ts';
import {
  bestOfEach,
  type Comparing,
  likenessTo,
  momentsOf,
  nearestOthers,
  type Place,
  rowAt,
  stateAt,
} from './moments.ts';

/** Seconds on either side of an alike moment that belong to it, when it is tagged or built from. */
const EPISODE_REACH = 2;

/** A result of a search: a while of one person, and the moment in it that stands for it. */
export interface Found extends Place, TimeSpan {
  distance?: number;
  behaviour?: string;
}

export interface AlikeSearch extends Comparing {
  /** Among them is the one that `like` is in. */
  recordings: { id: number; recording: Recording }[];
  like: Place;
  count: number;
}

export function findAlike({ recordings, like, count, ...comparing }: AlikeSearch, progress: Progress): Found[] {
  const { settings } = comparing;
  // One recording's states are held at a time, starting with the one that has the state to look for.
  const ordered = recordings.toSorted((a, b) => Number(b.id === like.recording) - Number(a.id === like.recording));
  let state: Float32Array | undefined;
  const matches = ordered.flatMap(({ id, recording }, index) => {
    const moments = momentsOf(
      recording,
      settings,
      partOf(progress, index / ordered.length, (index + 1) / ordered.length),
    );
    if (!state) {
      const row = rowAt(moments, moments.people.indexOf(like.person), like.time, settings.step);
      if (row === undefined) {
        const who = `Person ${quoted(like.person)}`;
        throw new InputError(
          `${who} takes no step at ${clockText(like.time)}; choose a moment at which they are seen.`,
        );
      }
      state = stateAt(moments, row, settings).slice();
    }
    return bestOfEach(id, moments, likenessTo(state, moments, comparing));
  });
  return nearestOthers(matches, like, count).map((match) => {
    const { tracks } = recordings.filter(({ id }) => id === match.recording)[0].recording;
    const [track] = tracks.filter(({ id }) => id === match.person);
    const start = Math.max(startOf(track), match.time - EPISODE_REACH);
    return { ...match, start, end: Math.min(endOf(track), match.time + EPISODE_REACH) };
  });
}
