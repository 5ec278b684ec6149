import type { Obstacle } from '../../core/geometry/obstacle.ts';
import type { Point } from '../../core/geometry/point.ts';
import { endOf, type Recording, startOf, timeSpanOf, type Track } from '../../core/trajectories/recording.ts';
import { readBlob, writeBlob } from './blobs.ts';
import type { Project } from './project.ts';

/** The rows are stored in slices of time, so that a reader can load only the time that it shows. */
const ROWS_PER_SLICE = 100_000;
/** In a large crowd a slice grows to hold this many rows of each person, or listing the people would cost the most. */
const ROWS_PER_PERSON = 12;

interface Outline {
  people: (Pick<Track, 'id' | 'kind' | 'size' | 'population'> & { rows: number; facing: boolean })[];
  obstacles: Obstacle[];
  groups: string[][];
  destinations?: Point[];
  /** Slice n holds the rows after sliceEnds[n - 1], up to and including sliceEnds[n]. */
  sliceEnds: number[];
}

type Columns = Pick<Track, 't' | 'x' | 'y' | 'facing'>;

/** `counts[i]` rows of person `people[i]`, one person after another. */
interface Slice extends Columns {
  people: Uint32Array;
  counts: Uint32Array;
}

export function writeRecording(project: Project, item: number, recording: Recording): void {
  const { tracks, obstacles, groups, destinations } = recording;
  const people = tracks.map(({ id, kind, size, population, t, facing }) => ({
    id,
    ...(kind && { kind }),
    ...(size && { size }),
    ...(population && { population }),
    rows: t.length,
    facing: Boolean(facing),
  }));
  const { start, end } = timeSpanOf(tracks);
  const atOneTime = tracks.reduce((sum, track) => sum + endOf(track) - startOf(track), 0) / (end - start) || 0;
  const rowsPerSlice = Math.max(ROWS_PER_SLICE, ROWS_PER_PERSON * atOneTime);
  const count = Math.ceil(people.reduce((sum, { rows }) => sum + rows, 0) / rowsPerSlice);
  const sliceEnds = Array.from({ length: count }, (_, n) =>
    n === count - 1 ? end : start + ((end - start) * (n + 1)) / count,
  );
  writeBlob(project, item, 'recording', {
    people,
    obstacles,
    groups,
    ...(destinations && { destinations }),
    sliceEnds,
  } satisfies Outline);
  const written = new Uint32Array(tracks.length);
  sliceEnds.forEach((until, n) => writeBlob(project, item, `slice ${n}`, nextSlice(tracks, written, until)));
}

/** Each person's rows from those already `written` up to `until`. Adds them to `written`. */
function nextSlice(tracks: Track[], written: Uint32Array, until: number): Slice {
  const people: number[] = [];
  const counts: number[] = [];
  tracks.forEach(({ t }, person) => {
    let row = written[person];
    while (row < t.length && t[row] <= until) row++;
    if (row === written[person]) return;
    people.push(person);
    counts.push(row - written[person]);
  });
  const columns = emptyColumns(
    counts.reduce((sum, count) => sum + count, 0),
    people.some((person) => tracks[person].facing),
  );
  let at = 0;
  people.forEach((person, i) => {
    copyRows(tracks[person], written[person], columns, at, counts[i]);
    written[person] += counts[i];
    at += counts[i];
  });
  return { people: Uint32Array.from(people), counts: Uint32Array.from(counts), ...columns };
}

/** Row by row, as making a view for each few rows would take longer. */
function copyRows(source: Columns, from: number, target: Columns, to: number, count: number): void {
  const { t, x, y, facing } = source;
  for (let i = 0; i < count; i++) {
    target.t[to + i] = t[from + i];
    target.x[to + i] = x[from + i];
    target.y[to + i] = y[from + i];
  }
  if (facing) target.facing?.set(facing.subarray(from, from + count), to);
}

export function readRecording(project: Project, item: number): Recording {
  const { people, obstacles, groups, destinations, sliceEnds } = readBlob<Outline>(project, item, 'recording');
  const tracks: Track[] = people.map(({ id, kind, size, population, rows, facing }) => ({
    id,
    ...(kind && { kind }),
    ...(size && { size }),
    ...(population && { population }),
    ...emptyColumns(rows, facing),
  }));
  const filled = new Uint32Array(tracks.length);
  for (const n of sliceEnds.keys()) {
    const slice = readBlob<Slice>(project, item, `slice ${n}`);
    let at = 0;
    slice.people.forEach((person, i) => {
      copyRows(slice, at, tracks[person], filled[person], slice.counts[i]);
      filled[person] += slice.counts[i];
      at += slice.counts[i];
    });
  }
  return { tracks, obstacles, groups, ...(destinations && { destinations }) };
}

function emptyColumns(rows: number, facing: boolean): Columns {
  const column = (): Float64Array => new Float64Array(rows);
  return { t: column(), x: column(), y: column(), ...(facing && { facing: column() }) };
}
