import type { Obstacle } from '../geometry/obstacle.ts';
import { type Bounds, emptyBounds, extendBounds, type Point } from '../geometry/point.ts';
import { countUpTo } from '../statistics.ts';

/** Metres, along and across the heading. The position is the centre. */
export interface Size {
  length: number;
  width: number;
}

/**
 * One person, in seconds and metres. Times rise strictly and may be any distance apart; the person moves straight
 * between rows. A row whose x and y are NaN starts a gap: the person is unseen between the rows on either side of it.
 * The first and the last row are always positions.
 */
export interface Track {
  id: string;
  /** A name in `KINDS`, or a file's own label: read it through `kindOf`. Absent means a walker. */
  kind?: string;
  /** Where the file or the model gives one; `sizeOf` falls back on the kind's. */
  size?: Size;
  /** In a run: the id of their population, which the run's report lists with its colour. */
  population?: string;
  t: Float64Array;
  x: Float64Array;
  y: Float64Array;
  /** Where the person looks, or the vehicle heads, at each row: radians anticlockwise from +x, NaN where unknown. */
  facing?: Float64Array;
  /** Only the rows of a window of time, as in the playback of a large recording. */
  isPart?: boolean;
}

/** Tracked, imported and simulated people are all this one type. */
export interface Recording {
  tracks: Track[];
  obstacles: Obstacle[];
  /** Ids of people who are known to walk together. */
  groups: string[][];
  /** Where people were taken to be heading, if the data set says. One far away stands for a direction. */
  destinations?: Point[];
}

/** 2 comes before 10. */
export const idOrder = new Intl.Collator('en', { numeric: true }).compare;

export type Row = readonly [t: number, x: number, y: number];

export function trackFromRows(id: string, rows: readonly Row[]): Track {
  const column = (index: number): Float64Array => Float64Array.from(rows, (row) => row[index]);
  return { id, t: column(0), x: column(1), y: column(2) };
}

export function recordingOf(tracks: Track[], obstacles: Obstacle[] = []): Recording {
  return { tracks, obstacles, groups: [] };
}

export function startOf(track: Track): number {
  return track.t[0];
}

export function endOf(track: Track): number {
  return track.t[track.t.length - 1];
}

/** Seconds. Times this close are one time, so that frame / rate still meets step × count. */
export const SAME_TIME = 1e-6;

/** Undefined while the person is not there or is unseen. */
export function positionAt(track: Track, time: number): Point | undefined {
  const position = { x: NaN, y: NaN };
  return locate(track, time, position) ? position : undefined;
}

/** Like `positionAt`, but into a point that a loop over a crowd uses again and again. */
export function locate({ t, x, y }: Track, time: number, position: Point): boolean {
  const row = countUpTo(t, time + SAME_TIME) - 1;
  if (row < 0 || Number.isNaN(x[row])) return false;
  position.x = x[row];
  position.y = y[row];
  if (time - t[row] <= SAME_TIME) return true;
  if (row === t.length - 1 || Number.isNaN(x[row + 1])) return false;
  const share = (time - t[row]) / (t[row + 1] - t[row]);
  position.x += share * (x[row + 1] - x[row]);
  position.y += share * (y[row + 1] - y[row]);
  return true;
}

/** The parts of a track between its gaps, as views of its arrays. */
export function stretchesOf(track: Track): Track[] {
  const { id, t, x, y } = track;
  const stretches: Track[] = [];
  for (let first = 0, row = 0; row <= t.length; row++) {
    if (row < t.length && !Number.isNaN(x[row])) continue;
    if (row > first)
      stretches.push({ id, t: t.subarray(first, row), x: x.subarray(first, row), y: y.subarray(first, row) });
    first = row + 1;
  }
  return stretches;
}

/** Summed over people, without their gaps. */
export function secondsSeen(tracks: readonly Track[]): number {
  return tracks.flatMap(stretchesOf).reduce((sum, stretch) => sum + endOf(stretch) - startOf(stretch), 0);
}

export interface TimeSpan {
  start: number;
  end: number;
}

export function timeSpanOf(tracks: readonly Track[]): TimeSpan {
  if (tracks.length === 0) return { start: 0, end: 0 };
  return {
    start: tracks.reduce((earliest, track) => Math.min(earliest, startOf(track)), Infinity),
    end: tracks.reduce((latest, track) => Math.max(latest, endOf(track)), -Infinity),
  };
}

export function boundsOf(tracks: readonly Track[]): Bounds {
  const bounds = emptyBounds();
  for (const { x, y } of tracks) for (let row = 0; row < x.length; row++) extendBounds(bounds, x[row], y[row]);
  return bounds;
}
