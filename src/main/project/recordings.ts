import type { Obstacle } from '../../core/geometry/obstacle.ts';
import type { Point } from '../../core/geometry/point.ts';
import { countUpTo } from '../../core/statistics.ts';
import { endOf, type Recording, startOf, timeSpanOf, type Track } from '../../core/trajectories/recording.ts';
import { readBlob, writeBlob } from './blobs.ts';
import type { Project } from './project.ts';

/** The rows are stored in slices of time, so that a reader can load only the time that it shows. */
const ROWS_PER_SLICE = 100_000;

interface Outline {
  people: (Pick<Track, 'id' | 'kind' | 'size' | 'population'> & { rows: number; facing: boolean })[];
  obstacles: Obstacle[];
  groups: string[][];
  destinations?: Point[];
  /** Slice n holds the rows after sliceEnds[n - 1], up to and including sliceEnds[n]. */
  sliceEnds: number[];
}

/** `counts[i]` rows of person `people[i]`, one person after another. */
interface Slice {
  people: Uint32Array;
  counts: Uint32Array;
  t: Float64Array;
  x: Float64Array;
  y: Float64Array;
  facing?: Float64Array;
}

const COLUMNS = ['t', 'x', 'y', 'facing'] as const;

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
  const count = Math.ceil(people.reduce((sum, { rows }) => sum + rows, 0) / ROWS_PER_SLICE);
  const { start, end } = timeSpanOf(tracks);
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
  sliceEnds.forEach((until, n) =>
    writeBlob(project, item, `slice ${n}`, sliceOf(tracks, sliceEnds[n - 1] ?? -Infinity, until)),
  );
}

function sliceOf(tracks: Track[], after: number, until: number): Slice {
  const parts = tracks.flatMap((track, person) =>
    endOf(track) <= after || startOf(track) > until
      ? []
      : [{ person, from: countUpTo(track.t, after), to: countUpTo(track.t, until) }],
  );
  const rows = parts.reduce((sum, { from, to }) => sum + to - from, 0);
  const slice: Slice = {
    people: Uint32Array.from(parts, ({ person }) => person),
    counts: Uint32Array.from(parts, ({ from, to }) => to - from),
    ...emptyColumns(
      rows,
      parts.some(({ person }) => tracks[person].facing),
    ),
  };
  let at = 0;
  for (const { person, from, to } of parts) {
    for (const column of COLUMNS) slice[column]?.set(tracks[person][column]?.subarray(from, to) ?? [], at);
    at += to - from;
  }
  return slice;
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
      const to = at + slice.counts[i];
      for (const column of COLUMNS) tracks[person][column]?.set(slice[column]?.subarray(at, to) ?? [], filled[person]);
      filled[person] += slice.counts[i];
      at = to;
    });
  }
  return { tracks, obstacles, groups, ...(destinations && { destinations }) };
}

function emptyColumns(rows: number, facing: boolean): Pick<Track, (typeof COLUMNS)[number]> {
  const column = (): Float64Array => new Float64Array(rows);
  return { t: column(), x: column(), y: column(), ...(facing && { facing: column() }) };
}
