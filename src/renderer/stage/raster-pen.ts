import type { Pen } from '../../core/drawing/pen.ts';
import { Raster } from '../../core/drawing/raster.ts';

/** Every pixel is copied for each colour in each frame, so on a very fine screen the raster is coarser than it. */
const MOST_PIXELS = 2e6;

/** All stages share one, as they paint in turn. */
let sheet: { raster: Raster; image: ImageData; pen: OffscreenCanvasRenderingContext2D } | undefined;
const channels = new Map<string, Uint8ClampedArray>();

function smallPen(width: number, height: number): OffscreenCanvasRenderingContext2D {
  return new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
}

/** Red, green, blue and opacity of any colour that CSS knows. */
function channelsOf(colour: string): Uint8ClampedArray {
  const known = channels.get(colour);
  if (known) return known;
  const pen = Object.assign(smallPen(1, 1), { fillStyle: colour });
  pen.fillRect(0, 0, 1, 1);
  const { data } = pen.getImageData(0, 0, 1, 1);
  channels.set(colour, data);
  return data;
}

/** Gives a canvas's pen the `plot` by which painters draw a large crowd. */
export function withRaster(pen: CanvasRenderingContext2D): CanvasRenderingContext2D & Pen {
  const plot: Pen['plot'] = (colour, draw) => {
    const { canvas } = pen;
    const shrink = Math.min(1, Math.sqrt(MOST_PIXELS / (canvas.width * canvas.height)));
    const [width, height] = [canvas.width, canvas.height].map((pixels) => Math.ceil(pixels * shrink));
    const ratio = pen.getTransform().a * shrink;
    if (sheet?.raster.width !== width || sheet.raster.height !== height || sheet.raster.ratio !== ratio) {
      const raster = new Raster(width, height, ratio);
      sheet = { raster, image: new ImageData(raster.bytes, width, height), pen: smallPen(width, height) };
    }
    const rgba = channelsOf(colour);
    sheet.raster.clear(rgba);
    draw(sheet.raster);
    sheet.pen.putImageData(sheet.image, 0, 0);
    pen.save();
    pen.globalAlpha *= rgba[3] / 255;
    pen.drawImage(sheet.pen.canvas, 0, 0, width / ratio, height / ratio);
    pen.restore();
  };
  return Object.assign(pen, { plot });
}
