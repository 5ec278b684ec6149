import type { Point } from '../geometry/point.ts';
import type { Picture } from '../tracking/picture.ts';
import { foregroundChance, type Gain, gainTowards, type Plate } from './plate.ts';

/** Square cells over a part of the picture. Cells scale with a person, so near and far people cost the same. */
export interface Grid {
  /** The top left corner and the side of a cell, in pixels. */
  x: number;
  y: number;
  cell: number;
  columns: number;
  rows: number;
}

/** What one frame shows on a grid. */
export interface Patch extends Grid {
  /** Three numbers a cell: lightness, red against green, and blue against yellow. */
  colour: Float32Array;
  /** The chance that the cell shows a person and not the scene. */
  foreground: Float32Array;
  /** The chance that a person there could not be seen: 1 outside the picture. */
  occluded: Float32Array;
}

/** One frame, with a way to tell people from the scene. */
export interface View {
  width: number;
  height: number;
  patch(grid: Grid): Patch;
}

/** Square roots spread out the dark colours that most people wear. A gain can take a level well past 255. */
const SPREAD_LEVELS = Float32Array.from({ length: 1024 }, (_, level) => 16 * Math.sqrt(level + 8));
/** Hue counts for more than lightness, as light and folds change it less. */
const HUE_WEIGHT = 1.5;

export function gridAround(centre: Point, cell: number, columns: number, rows: number): Grid {
  return { x: centre.x - (cell * columns) / 2, y: centre.y - (cell * rows) / 2, cell, columns, rows };
}

export function viewAgainstPlate(picture: Picture, plate: Plate, occluders?: Uint8Array): View {
  const gain = gainTowards(plate, picture);
  return {
    width: picture.width,
    height: picture.height,
    patch: (grid) => samplePatch(picture, grid, gain, plate, occluders),
  };
}

/** Each cell is the mean of four pixels. Without a plate, `foreground` is left at 0. */
export function samplePatch(
  picture: Picture,
  grid: Grid,
  gain: Gain = [1, 1, 1],
  plate?: Plate,
  occluders?: Uint8Array,
): Patch {
  const { x, y, cell, columns, rows } = grid;
  const { width, height, data } = picture;
  const cells = columns * rows;
  // One allocation, as each costs about as much as sampling a hundred cells.
  const block = new Float32Array(5 * cells);
  const colour = block.subarray(2 * cells);
  const foreground = block.subarray(0, cells);
  const occluded = block.subarray(cells, 2 * cells).fill(1);
  const redGain = gain[0] / 4;
  const greenGain = gain[1] / 4;
  const blueGain = gain[2] / 4;
  const lefts: number[] = [];
  const rights: number[] = [];
  for (let column = 0; column < columns; column++) {
    lefts.push(Math.floor(x + (column + 0.25) * cell) | 0);
    rights.push(Math.floor(x + (column + 0.75) * cell) | 0);
  }
  for (let row = 0; row < rows; row++) {
    const upper = Math.floor(y + (row + 0.25) * cell) | 0;
    const lower = Math.floor(y + (row + 0.75) * cell) | 0;
    if (upper < 0 || lower >= height) continue;
    for (let column = 0; column < columns; column++) {
      const left = lefts[column];
      const right = rights[column];
      if (left < 0 || right >= width) continue;
      const first = upper * width + left;
      const last = lower * width + right;
      const a = 3 * first;
      const b = 3 * (upper * width + right);
      const c = 3 * (lower * width + left);
      const d = 3 * last;
      const red = (data[a] + data[b] + data[c] + data[d]) * redGain;
      const green = (data[a + 1] + data[b + 1] + data[c + 1] + data[d + 1]) * greenGain;
      const blue = (data[a + 2] + data[b + 2] + data[c + 2] + data[d + 2]) * blueGain;
      const i = row * columns + column;
      const r = SPREAD_LEVELS[red | 0];
      const g = SPREAD_LEVELS[green | 0];
      const bl = SPREAD_LEVELS[blue | 0];
      colour[3 * i] = (r + g + bl) * (1 / 3);
      colour[3 * i + 1] = HUE_WEIGHT * (r - g);
      colour[3 * i + 2] = HUE_WEIGHT * (bl - (r + g) / 2);
      occluded[i] = occluders ? (occluders[first] + occluders[last]) * (1 / 510) : 0;
      if (!plate) continue;
      const ground = plate.data;
      foreground[i] = foregroundChance(
        red,
        green,
        blue,
        (ground[a] + ground[b] + ground[c] + ground[d]) / 4,
        (ground[a + 1] + ground[b + 1] + ground[c + 1] + ground[d + 1]) / 4,
        (ground[a + 2] + ground[b + 2] + ground[c + 2] + ground[d + 2]) / 4,
        (plate.tolerance[first] + plate.tolerance[last]) / 2,
      );
    }
  }
  return { x, y, cell, columns, rows, colour, foreground, occluded };
}
