import { count, counted } from '../../facts.ts';
import { InputError } from '../../input-error.ts';
import { kindOf } from '../../trajectories/kinds.ts';
import { endOf, type Recording, startOf, stretchesOf, type Track } from '../../trajectories/recording.ts';
import { resample, type SampledStretch, stayOf } from '../../trajectories/resample.ts';
import { sweep } from '../../trajectories/sweep.ts';
import { LIMITS } from '../limits.ts';

/** For formats that know only whole-number ids and no gaps: each part after a gap becomes a person of its own. */
export function numberedTracks({ tracks, obstacles }: Recording): { tracks: Track[]; notes: string[] } {
  const notes: string[] = [];
  if (obstacles.length) notes.push('Obstacles are not written.');
  if (tracks.some((track) => kindOf(track) !== 'walker'))
    notes.push('This format has no kinds or sizes, so vehicles are written like walkers.');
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

export interface Framed {
  /** Each can be gone through once. */
  byPerson: Iterable<FrameRow>;
  byFrame: Iterable<FrameRow>;
  /** Each person's first frame, and how many rows they have. */
  people: { id: string; firstFrame: number; rows: number }[];
  notes: string[];
}

/** Everyone's position at every `every`-th frame. */
export function framed(recording: Recording, fps: number, every: number): Framed {
  const { tracks, notes } = numberedTracks(recording);
  const step = every / fps;
  const total = tracks.reduce((sum, track) => sum + (endOf(track) - startOf(track)) / step, 0);
  if (total > LIMITS.lines)
    throw new InputError(
      `At ${fps} frames/s the file would have over ${count(LIMITS.lines)} rows; choose a lower rate, or CSV.`,
    );
  const stretches = resample(tracks, step);
  const missed = tracks.length - stretches.length;
  if (missed) notes.push(`Left out for falling between two rows of this format: ${counted(missed, 'track')}.`);

  function rowOf({ track, firstStep, x, y }: SampledStretch, i: number): FrameRow {
    const to = Math.min(i + 1, x.length - 1);
    const from = Math.max(to - 1, 0);
    const [vx, vy] = [(x[to] - x[from]) / step, (y[to] - y[from]) / step];
    return { id: tracks[track].id, frame: (firstStep + i) * every, x: x[i], y: y[i], vx, vy };
  }
  function* byPerson(): Generator<FrameRow> {
    for (const stretch of stretches) for (let i = 0; i < stretch.x.length; i++) yield rowOf(stretch, i);
  }
  function* byFrame(): Generator<FrameRow> {
    for (const { present, ages } of sweep(stretches.map(stayOf)))
      for (const index of present.toSorted((a, b) => a - b)) yield rowOf(stretches[index], ages[index]);
  }
  const people = stretches.map(({ track, firstStep, x }) => ({
    id: tracks[track].id,
    firstFrame: firstStep * every,
    rows: x.length,
  }));
  return { byPerson: byPerson(), byFrame: byFrame(), people, notes };
}

/** The files of the prediction benchmarks have a row every 0.4 s. */
export function benchmarkStride(fps: number): number {
  return Math.max(1, Math.round(0.4 * fps));
}

export function benchmarkRows(recording: Recording, fps: number): { rows: Iterable<FrameRow>; notes: string[] } {
  const every = benchmarkStride(fps);
  const { byFrame, notes } = framed(recording, fps, every);
  notes.push(`A row every ${every} frames at ${fps} frames/s; this format has no place to state that rate.`);
  return { rows: byFrame, notes };
}
