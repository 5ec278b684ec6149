import { stretchesOf, type Track } from '../../trajectories/recording.ts';
import { resample } from '../../trajectories/resample.ts';

/** For formats that know only whole-number ids and no gaps: each part after a gap becomes a person of its own. */
export function numberedTracks(tracks: Track[]): { tracks: Track[]; notes: string[] } {
  const notes: string[] = [];
  const numeric = tracks.every(({ id }) => /^(0|[1-9]\d{0,14})$/.test(id));
  if (!numeric) notes.push('This format has only numbers as ids, so people are numbered from 1 in their order.');
  const ids = tracks.map(({ id }, index) => (numeric ? Number(id) : index + 1));
  let spareId = ids.reduce((highest, id) => Math.max(highest, id), 0);
  const parts = tracks.flatMap((track, index) => {
    const stretches = stretchesOf(track);
    return (stretches.length === 1 ? [track] : stretches).map((part, n) => ({
      ...part,
      id: String(n ? ++spareId : ids[index]),
    }));
  });
  if (parts.length > tracks.length)
    notes.push('This format has no gaps, so a person who comes back after one has a new id.');
  return { tracks: parts, notes };
}

export interface FrameRow {
  id: string;
  frame: number;
  x: number;
  y: number;
  /** m/s, toward the next row. */
  vx: number;
  vy: number;
}

/** Everyone's position at every `every`-th frame, person by person. */
export function frameRows(all: Track[], fps: number, every: number): { rows: FrameRow[]; notes: string[] } {
  const { tracks, notes } = numberedTracks(all);
  const step = every / fps;
  const stretches = resample(tracks, step);
  const rows = stretches.flatMap(({ track, firstStep, x, y }) =>
    Array.from(x, (_, i) => {
      const to = Math.min(i + 1, x.length - 1);
      const from = Math.max(to - 1, 0);
      const velocity = { vx: (x[to] - x[from]) / step, vy: (y[to] - y[from]) / step };
      return { id: tracks[track].id, frame: (firstStep + i) * every, x: x[i], y: y[i], ...velocity };
    }),
  );
  const missed = tracks.length - stretches.length;
  if (missed) notes.push(`${missed} tracks fall between two rows of this format and are left out.`);
  return { rows, notes };
}

/** The ETH and Social-GAN files have a row every 0.4 s, sorted by frame. */
export function benchmarkRows(tracks: Track[], fps: number): { rows: FrameRow[]; notes: string[] } {
  const every = Math.max(1, Math.round(0.4 * fps));
  const { rows, notes } = frameRows(tracks, fps, every);
  notes.push(`A row every ${every} frames at ${fps} frames/s; this format has no place to state that rate.`);
  return { rows: rows.sort((a, b) => a.frame - b.frame), notes };
}
