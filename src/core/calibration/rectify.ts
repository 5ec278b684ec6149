import type { Bounds } from '../geometry/point.ts';
import { clamp } from '../statistics.ts';
import type { SolvedCalibration } from './solve.ts';
import { groundBounds } from './visible-ground.ts';

/** Four bytes a pixel, row by row from the top left, like a canvas's ImageData. */
export interface RgbaImage {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

/** x runs right and y up: the top left corner is (minX, maxY). Transparent where the camera does not see. */
export interface TopView extends RgbaImage {
  data: Uint8ClampedArray<ArrayBuffer>;
  bounds: Bounds;
}

/** The frame may be scaled down from the size that was calibrated. `longestSide` is the result's, in pixels. */
export function rectify(
  frame: RgbaImage,
  solved: SolvedCalibration,
  { bounds = groundBounds(solved), longestSide = 800 }: { bounds?: Bounds; longestSide?: number } = {},
): TopView {
  const [across, along] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY];
  const pixelsFor = (metres: number): number => Math.round((longestSide * metres) / Math.max(across, along)) || 1;
  const [width, height] = [pixelsFor(across), pixelsFor(along)];
  const data = new Uint8ClampedArray(4 * width * height);
  for (let row = 0; row < height; row++) {
    const y = bounds.maxY - ((row + 0.5) * along) / height;
    for (let column = 0; column < width; column++) {
      const pixel = solved.toPixel({ x: bounds.minX + ((column + 0.5) * across) / width, y });
      if (!pixel) continue;
      const u = (pixel.x * frame.width) / solved.size.width;
      const v = (pixel.y * frame.height) / solved.size.height;
      if (u >= 0 && v >= 0 && u <= frame.width && v <= frame.height)
        blend(frame, u, v, data, 4 * (row * width + column));
    }
  }
  return { width, height, data, bounds };
}

/** Bilinear. A pixel's colour belongs to its centre, half a pixel from its corner. */
function blend({ width, height, data }: RgbaImage, u: number, v: number, target: Uint8ClampedArray, at: number): void {
  const x = clamp(u - 0.5, 0, width - 1);
  const y = clamp(v - 0.5, 0, height - 1);
  const right = x - Math.floor(x);
  const down = y - Math.floor(y);
  const corner = 4 * (Math.floor(y) * width + Math.floor(x));
  const toRight = right > 0 ? 4 : 0;
  const toBelow = down > 0 ? 4 * width : 0;
  for (let channel = 0; channel < 4; channel++) {
    const i = corner + channel;
    const upper = data[i] + right * (data[i + toRight] - data[i]);
    const lower = data[i + toBelow] + right * (data[i + toBelow + toRight] - data[i + toBelow]);
    target[at + channel] = upper + down * (lower - upper);
  }
}
