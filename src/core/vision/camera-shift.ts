import type { Point } from '../geometry/point.ts';
import type { Picture } from '../tracking/picture.ts';

interface Grey {
  width: number;
  height: number;
  data: Uint8Array;
}

/** A picture's brightness at full size, half size and so on. */
export type Pyramid = Grey[];

const COARSEST_WIDTH = 64;
const COARSE_REACH = 5;
const POINTS_ACROSS = 32;
const TILES = 5;
const STILL: Point = { x: 0, y: 0 };
/** In levels of 255. Caps what a person who moves against the scene can add to the mismatch. */
const LARGEST_DIFFERENCE = 24;

export function pyramidOf({ width, height, data }: Picture): Pyramid {
  const green = new Uint8Array(width * height);
  // Every picture gets the same mean, so that a cloud does not look like movement.
  let [sum, count] = [1, 0];
  for (let i = 1; i < data.length; i += 3 * 7, count++) sum += data[i];
  const gain = (110 * count) / sum;
  for (let i = 0; i < green.length; i++) green[i] = Math.min(255, data[3 * i + 1] * gain);
  const levels: Pyramid = [{ width, height, data: green }];
  for (let level = levels[0]; level.width > COARSEST_WIDTH && level.height > 16;) levels.push((level = halved(level)));
  return levels;
}

function halved(grey: Grey): Grey {
  const width = grey.width >> 1;
  const height = grey.height >> 1;
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, i = 2 * y * grey.width; x < width; x++, i += 2) {
      data[y * width + x] =
        (grey.data[i] + grey.data[i + 1] + grey.data[i + grey.width] + grey.data[i + grey.width + 1]) >> 2;
    }
  }
  return { width, height, data };
}

/** How far the scene has slid across the picture, in whole pixels. */
export function cameraShift(before: Pyramid, after: Pyramid): Point {
  const shift = bestShift(before, after);
  return fitsWidely(before[0], after[0], shift) ? shift : STILL;
}

function bestShift(before: Pyramid, after: Pyramid): Point {
  let best = STILL;
  for (let level = before.length - 1; level >= 0; level--) {
    const reach = level === before.length - 1 ? COARSE_REACH : 1;
    const centre = { x: 2 * best.x, y: 2 * best.y };
    let least = Infinity;
    for (let y = centre.y - reach; y <= centre.y + reach; y++) {
      for (let x = centre.x - reach; x <= centre.x + reach; x++) {
        // On featureless ground every shift fits, and the smallest should win.
        const cost = mismatch(before[level], after[level], { x, y }) + 1e-3 * (Math.abs(x) + Math.abs(y));
        if (cost < least) [least, best] = [cost, { x, y }];
      }
    }
  }
  return best;
}

/** True when much of the picture fits better after the shift, which someone crossing bare ground cannot bring about. */
function fitsWidely(before: Grey, after: Grey, shift: Point): boolean {
  if (shift.x === 0 && shift.y === 0) return false;
  let better = 0;
  for (let tile = 0; tile < TILES * TILES; tile++) {
    const part = { left: (tile % TILES) / TILES, top: Math.floor(tile / TILES) / TILES, size: 1 / TILES };
    if (mismatch(before, after, shift, part) < 0.85 * mismatch(before, after, STILL, part)) better++;
  }
  return better > 0.35 * TILES * TILES;
}

/** The mean difference over a square part of the picture, given in shares of its width and height. */
function mismatch(before: Grey, after: Grey, shift: Point, part = { left: 0, top: 0, size: 1 }): number {
  const { width, height } = before;
  const step = Math.max(1, Math.round((Math.sqrt(part.size) * width) / POINTS_ACROSS));
  const right = Math.min((part.left + part.size) * width, width, width - shift.x);
  const bottom = Math.min((part.top + part.size) * height, height, height - shift.y);
  const left = Math.max(Math.round(part.left * width), -shift.x);
  const offset = shift.y * width + shift.x;
  let sum = 0;
  let count = 0;
  for (let y = Math.max(Math.round(part.top * height), -shift.y); y < bottom; y += step) {
    for (let x = left, i = y * width + x; x < right; x += step, i += step, count++) {
      sum += Math.min(LARGEST_DIFFERENCE, Math.abs(before.data[i] - after.data[i + offset]));
    }
  }
  return count ? sum / count : LARGEST_DIFFERENCE;
}
