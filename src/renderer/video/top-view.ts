import { rectify } from '../../core/calibration/rectify.ts';
import type { SolvedCalibration } from '../../core/calibration/solve.ts';
import type { Bounds } from '../../core/geometry/point.ts';

/** Pixels. A larger frame is scaled down first, since the top view could not show its detail. */
const WIDEST_SOURCE = 1920;

/** A frame as the ground would look from above, and the metres that it covers. */
export function topViewOf(
  bitmap: ImageBitmap,
  solved: SolvedCalibration,
  longestSide = 700,
): { picture: OffscreenCanvas; bounds: Bounds } {
  const scale = Math.min(1, WIDEST_SOURCE / bitmap.width);
  const [width, height] = [Math.round(bitmap.width * scale), Math.round(bitmap.height * scale)];
  const source = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  source.drawImage(bitmap, 0, 0, width, height);
  const top = rectify(source.getImageData(0, 0, width, height), solved, { longestSide });
  const picture = new OffscreenCanvas(top.width, top.height);
  picture.getContext('2d')?.putImageData(new ImageData(top.data, top.width, top.height), 0, 0);
  return { picture, bounds: top.bounds };
}
