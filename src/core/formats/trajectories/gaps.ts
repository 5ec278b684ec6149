import { SAME_TIME, type Track } from '../../trajectories/recording.ts';
import { strideOf } from '../boxes/mot.ts';

/** For files with a box in every labelled frame, where a frame without one means that the person is unseen. */
export function withGaps(tracks: Track[]): Track[] {
  const stride = strideOf(tracks.slice(0, 1000).map(({ t }) => [...t.subarray(0, 1000)]));
  return tracks.map((track) => {
    const { t } = track;
    const endsAt = (row: number): boolean => t[row + 1] - t[row] > stride + SAME_TIME;
    if (!t.some((_, row) => endsAt(row))) return track;
    const column = (values: Float64Array, inGap: (row: number) => number): Float64Array =>
      Float64Array.from([...values].flatMap((value, row) => (endsAt(row) ? [value, inGap(row)] : [value])));
    return {
      ...track,
      t: column(t, (row) => t[row] + stride),
      x: column(track.x, () => NaN),
      y: column(track.y, () => NaN),
    };
  });
}
