import type { Box } from '../tracking/picture.ts';
import { type Figure, forSharedCells, gridOf } from './layers.ts';
import { heightAt, personBoxAt, type PersonSize } from './person-size.ts';
import { centreOf } from './sighting.ts';
import type { Grid, View } from './view.ts';

const CELLS_IN_BOX = 70;
/** How much of a typical person's foreground a newcomer has to show. */
const LEAST_SHARE = 0.6;
/** Each round takes the best box of every cluster, so this many people can be found in one. */
const ROUNDS = 5;
/** Known people explain their faint edges in full, or every swinging arm would be a newcomer. */
const EDGE_BOOST = 3;

/** Boxes of people's size, within `region`, that hold foreground which none of the known people explain. */
export function newcomers(view: View, region: Box, size: PersonSize, known: Figure[]): Box[] {
  const cell = Math.max(
    1,
    Math.min(size.typical, heightAt(size, centreOf(region))) * Math.sqrt(size.aspect / CELLS_IN_BOX),
  );
  const [x, y] = [Math.max(0, region.x), Math.max(0, region.y)];
  const columns = Math.floor((Math.min(view.width, region.x + region.width) - x) / cell);
  const rows = Math.floor((Math.min(view.height, region.y + region.height) - y) / cell);
  if (columns < 1 || rows < 1) return [];
  const grid = { x, y, cell, columns, rows };
  const unexplained = view.patch(grid).foreground;
  for (const figure of known) {
    forSharedCells(
      grid,
      gridOf(figure),
      (i, own) => (unexplained[i] *= Math.max(0, 1 - EDGE_BOOST * figure.look.cover[own])),
    );
  }
  const found: Box[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const boxes = fullestBoxes(grid, unexplained, size);
    if (boxes.length === 0) break;
    found.push(...boxes);
    for (const box of boxes) {
      const left = Math.max(0, Math.round((box.x - x) / cell));
      const right = Math.min(columns, Math.round((box.x + box.width - x) / cell));
      const bottom = Math.min(rows, (box.y + box.height - y) / cell);
      for (let row = Math.max(0, Math.floor((box.y - y) / cell)); row < bottom; row++) {
        unexplained.fill(0, row * columns + left, row * columns + right);
      }
    }
  }
  return found;
}

/** The boxes that are full enough, and that no fuller one overlaps. */
function fullestBoxes(grid: Grid, foreground: Float32Array, size: PersonSize): Box[] {
  const { columns, rows, cell } = grid;
  const sumOver = summedAreas(foreground, columns, rows);
  const scores = new Float32Array(columns * rows);
  const candidates: { box: Box; column: number; row: number }[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [x, y] = [column + 0.5, row + 0.5];
      if (sumOver(x, y, 5, 5) < 2) continue;
      const box = personBoxAt(size, { x: grid.x + x * cell, y: grid.y + y * cell });
      const [width, height] = [box.width / cell, box.height / cell];
      const whole = sumOver(x, y, width, height);
      if (whole < LEAST_SHARE * size.fill * width * height) continue;
      // The middle counts twice, to centre on one of two people abreast; what sticks out above and below counts against.
      const beyond = sumOver(x, y, width, 1.3 * height) - whole;
      scores[row * columns + column] = (whole + sumOver(x, y, width / 2, height) - beyond) / (width * height);
      candidates.push({ box, column, row });
    }
  }
  const isBest = ({ box, column, row }: (typeof candidates)[number]): boolean => {
    const own = row * columns + column;
    const [reachX, reachY] = [Math.floor(box.width / cell), Math.floor(box.height / cell)];
    for (let y = Math.max(0, row - reachY); y <= Math.min(rows - 1, row + reachY); y++) {
      for (let x = Math.max(0, column - reachX); x <= Math.min(columns - 1, column + reachX); x++) {
        const other = y * columns + x;
        if (scores[other] > scores[own] || (scores[other] === scores[own] && other < own)) return false;
      }
    }
    return true;
  };
  return candidates.filter(isBest).map(({ box }) => box);
}

/** Gives the sum over a rectangle, by its centre and size in cells, from a table of summed areas. */
function summedAreas(
  values: Float32Array,
  columns: number,
  rows: number,
): (x: number, y: number, width: number, height: number) => number {
  const stride = columns + 1;
  const sums = new Float32Array(stride * (rows + 1));
  for (let row = 0; row < rows; row++) {
    for (let column = 0, along = 0; column < columns; column++) {
      along += values[row * columns + column];
      sums[(row + 1) * stride + column + 1] = sums[row * stride + column + 1] + along;
    }
  }
  return (x, y, width, height) => {
    const left = Math.max(0, (x - width / 2 + 0.5) | 0);
    const right = Math.min(columns, (x + width / 2 + 0.5) | 0);
    const top = Math.max(0, (y - height / 2 + 0.5) | 0) * stride;
    const bottom = Math.min(rows, (y + height / 2 + 0.5) | 0) * stride;
    return sums[bottom + right] - sums[bottom + left] - sums[top + right] + sums[top + left];
  };
}
