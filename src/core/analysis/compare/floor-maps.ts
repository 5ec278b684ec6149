import { roundStep } from '../../drawing/plan.ts';
import { type Bounds, magnitude } from '../../geometry/point.ts';
import { timeSpanOf, type Track } from '../../trajectories/recording.ts';
import { resample } from '../../trajectories/resample.ts';
import { MEASURING_STEP as STEP } from '../../trajectories/summary.ts';

const MOST_CELLS_ACROSS = 100;
/** A step is laid down in this many parts, so that a walker marks every cell that they cross. */
const PARTS = 8;

/** Metres. Cells are numbered along x, from the corner with the least x and y. */
export interface Grid {
  left: number;
  bottom: number;
  cell: number;
  columns: number;
  rows: number;
}

/** NaN where nobody went. */
export interface FloorMaps {
  grid: Grid;
  /** People/m²: the time spent in a cell ÷ its area ÷ the recording's length. */
  density: Float64Array;
  /** m/s: the mean over that time. */
  speed: Float64Array;
}

export function cellFor(places: readonly Bounds[], wish: number): number {
  const least =
    Math.max(...places.map(({ minX, maxX, minY, maxY }) => Math.max(maxX - minX, maxY - minY))) / MOST_CELLS_ACROSS;
  return wish >= least ? wish : roundStep(least);
}

export function floorMaps(tracks: readonly Track[], { minX, minY, maxX, maxY }: Bounds, cell: number): FloorMaps {
  const [left, bottom] = [Math.floor(minX / cell) * cell, Math.floor(minY / cell) * cell];
  const [columns, rows] = [Math.floor((maxX - left) / cell) + 1, Math.floor((maxY - bottom) / cell) + 1];
  const seconds = new Float64Array(columns * rows);
  const metres = new Float64Array(columns * rows);
  for (const { x, y } of resample(tracks, STEP)) {
    for (let i = 1; i < x.length; i++) {
      const [dx, dy] = [x[i] - x[i - 1], y[i] - y[i - 1]];
      for (let part = 0.5; part < PARTS; part++) {
        const column = Math.floor((x[i - 1] + (dx * part) / PARTS - left) / cell);
        const index = column + columns * Math.floor((y[i - 1] + (dy * part) / PARTS - bottom) / cell);
        seconds[index] += STEP / PARTS;
        metres[index] += magnitude(dx, dy) / PARTS;
      }
    }
  }
  const { start, end } = timeSpanOf(tracks);
  return {
    grid: { left, bottom, cell, columns, rows },
    density: seconds.map((time) => (time || NaN) / (cell * cell * (end - start))),
    speed: metres.map((length, index) => length / seconds[index]),
  };
}
