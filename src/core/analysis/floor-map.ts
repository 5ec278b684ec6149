import type { Bounds } from '../geometry/point.ts';
import { positionAt, type Track } from '../trajectories/recording.ts';
import type { ScoredSegment } from './outliers.ts';

/** Where on the floor the strange segments are. Cells run row by row, from the largest y down. */
export interface FloorMap {
  bounds: Bounds;
  columns: number;
  rows: number;
  /** The share of the time spent near each cell that belongs to segments above the threshold. */
  share: Float32Array;
  /** From 0 where nobody goes to nearly 1 where a few people have passed. */
  presence: Float32Array;
}

const MOST_CELLS_ACROSS = 200;
/** Metres. */
const FINEST_CELL = 0.15;
/** Cells: the deviation of the Gaussian that smooths the map, and how far it is followed. */
const [BLUR, BLUR_REACH] = [2.5, 8];
/** Seconds between the places at which a path is counted. */
const INTERVAL = 0.1;

/** Maps of the same `area` have the same cells, and can be subtracted. */
export function floorMap(
  tracks: readonly Track[],
  segments: readonly ScoredSegment[],
  threshold: number,
  area: Bounds,
): FloorMap {
  const [width, height] = [area.maxX - area.minX, area.maxY - area.minY];
  const cell = Math.max(FINEST_CELL, Math.max(width, height) / MOST_CELLS_ACROSS);
  const [columns, rows] = [width, height].map((extent) => Math.ceil(extent / cell) + 2 * BLUR_REACH + 1);
  const [minX, maxY] = [area.minX - BLUR_REACH * cell, area.maxY + BLUR_REACH * cell];
  const [all, strange] = [new Float32Array(columns * rows), new Float32Array(columns * rows)];
  for (const { track, own, score } of segments) {
    for (let time = own.start + INTERVAL / 2; time < own.end; time += INTERVAL) {
      const place = positionAt(tracks[track], time);
      if (!place) continue;
      const [column, row] = [Math.floor((place.x - minX) / cell), Math.floor((maxY - place.y) / cell)];
      if (column < 0 || column >= columns || row < 0 || row >= rows) continue;
      all[row * columns + column] += INTERVAL;
      if (score > threshold) strange[row * columns + column] += INTERVAL;
    }
  }
  const [time, strangeTime] = [all, strange].map((cells) => blurAlong(blurAlong(cells, 1), columns));
  // The seconds that one person who passes at 1 m/s leaves in a cell on their way.
  const onePass = cell / (BLUR * Math.sqrt(2 * Math.PI));
  return {
    bounds: { minX, maxY, maxX: minX + columns * cell, minY: maxY - rows * cell },
    columns,
    rows,
    share: time.map((seconds, n) => strangeTime[n] / (seconds + onePass / 4)),
    presence: time.map((seconds) => 1 - Math.exp((-1.5 * seconds) / onePass)),
  };
}

/** The map's margin is as wide as the blur, so nothing runs over the end of a row. */
function blurAlong(cells: Float32Array, stride: number): Float32Array {
  const blurred = new Float32Array(cells.length);
  for (let offset = -BLUR_REACH; offset <= BLUR_REACH; offset++) {
    const weight = Math.exp(-(offset ** 2) / (2 * BLUR ** 2)) / (BLUR * Math.sqrt(2 * Math.PI));
    const shift = offset * stride;
    const end = Math.min(cells.length, cells.length - shift);
    for (let n = Math.max(0, -shift); n < end; n++) blurred[n + shift] += weight * cells[n];
  }
  return blurred;
}

/** `share` is what `after` has more than `before`. */
export function mapDifference(after: FloorMap, before: FloorMap): FloorMap {
  return {
    ...after,
    share: after.share.map((share, n) => share - before.share[n]),
    presence: after.presence.map((presence, n) => Math.max(presence, before.presence[n])),
  };
}
