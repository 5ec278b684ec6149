import { setImmediate } from 'node:timers/promises';
import type { Obstacle } from '../../core/geometry/obstacle.ts';
import { emptyBounds, extendBounds, type Point } from '../../core/geometry/point.ts';
import type { Extent, RecordingOutline, Traits } from '../../core/playback/outline.ts';
import { copyRows, emptyColumns, forEachPerson, type Rows } from '../../core/playback/rows.ts';
import type { Slices } from '../../core/playback/window.ts';
import { sumOf } from '../../core/statistics.ts';
import { endOf, type Recording, startOf, timeSpanOf, type Track } from '../../core/trajectories/recording.ts';
import { readBlob, writeBlob } from './blobs.ts';
import type { Project } from './project.ts';

/** The rows are stored in slices of time, so that a reader can load only the time that it shows. */
const ROWS_PER_SLICE = 100_000;
/** In a large crowd a slice grows to hold this many rows of each person, or listing the people would cost the most. */
const ROWS_PER_PERSON = 12;

interface Contents {
  people: (Pick<Track, 'id' | 'kind' | 'size' | 'population'> & { rows: number; facing: boolean })[];
  obstacles: Obstacle[];
  groups: string[][];
  destinations?: Point[];
  /** Slice n holds the rows after sliceEnds[n - 1], up to and including sliceEnds[n]. */
  sliceEnds: number[];
  /** Older files lack it. */
  extent?: Extent;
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
  const written = new Uint32Array(tracks.length);
  const extent = emptyExtent(tracks.length);
  sliceEnds.forEach((until, n) => {
    const slice = nextSlice(tracks, written, until);
    extend(extent, slice, sliceEnds);
    writeBlob(project, item, `slice ${n}`, slice);
  });
  writeBlob(project, item, 'recording', {
    people,
    obstacles,
    groups,
    ...(destinations && { destinations }),
    sliceEnds,
    extent,
  } satisfies Contents);
}

function emptyExtent(people: number): Extent {
  const times = (): Float64Array => new Float64Array(people).fill(NaN);
  return { starts: times(), ends: times(), bounds: emptyBounds(), rowsPerSecond: 0 };
}

/** Takes in the next slice. All slices of a recording last equally long. */
function extend(extent: Extent, slice: Rows, sliceEnds: number[]): void {
  const { starts, ends, bounds } = extent;
  const { t, x, y } = slice;
  forEachPerson(slice, (person, first, count) => {
    if (Number.isNaN(starts[person])) starts[person] = t[first];
    ends[person] = t[first + count - 1];
  });
  for (let row = 0; row < t.length; row++) extendBounds(bounds, x[row], y[row]);
  const seconds =
    sliceEnds.length > 1 ? sliceEnds[1] - sliceEnds[0] : sliceEnds[0] - starts.reduce((a, b) => Math.min(a, b));
  extent.rowsPerSecond = Math.max(extent.rowsPerSecond, t.length / (seconds || 1));
}

/** Each person's rows from those already `written` up to `until`. Adds them to `written`. */
function nextSlice(tracks: Track[], written: Uint32Array, until: number): Rows {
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
    sumOf(counts),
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

export function readRecording(project: Project, item: number): Recording {
  const { people, obstacles, groups, destinations, sliceEnds } = readBlob<Contents>(project, item, 'recording');
  const tracks: Track[] = people.map(({ id, kind, size, population, rows, facing }) => ({
    id,
    ...(kind && { kind }),
    ...(size && { size }),
    ...(population && { population }),
    ...emptyColumns(rows, facing),
  }));
  const filled = new Uint32Array(tracks.length);
  for (const n of sliceEnds.keys()) {
    const slice = readBlob<Rows>(project, item, `slice ${n}`);
    forEachPerson(slice, (person, first, count) => {
      copyRows(slice, first, tracks[person], filled[person], count);
      filled[person] += count;
    });
  }
  return { tracks, obstacles, groups, ...(destinations && { destinations }) };
}

/** A recording whose rows stay in the file until they are asked for. */
export interface OpenRecording {
  outline: RecordingOutline;
  slices: Slices;
}

export async function openRecording(project: Project, item: number): Promise<OpenRecording> {
  const { people, obstacles, sliceEnds, extent } = readBlob<Contents>(project, item, 'recording');
  const slices = { ends: sliceEnds, read: (n: number) => readBlob<Rows>(project, item, `slice ${n}`) };
  const traits: Traits[] = [];
  const places = new Map<string, number>();
  const traitsOf = Uint32Array.from(people, ({ kind, size, population, facing: hasFacing }) => {
    const key = JSON.stringify([kind, size, population, hasFacing]);
    const place = places.get(key) ?? traits.push({ kind, size, population, hasFacing }) - 1;
    places.set(key, place);
    return place;
  });
  const ids = people.map(({ id }) => id);
  return { outline: { ids, traitsOf, traits, obstacles, ...(extent ?? (await surveyed(slices, ids.length))) }, slices };
}

/** Other requests get a turn after each slice. */
async function surveyed(slices: Slices, people: number): Promise<Extent> {
  const extent = emptyExtent(people);
  for (const n of slices.ends.keys()) {
    extend(extent, slices.read(n), slices.ends);
    await setImmediate();
  }
  return extent;
}
