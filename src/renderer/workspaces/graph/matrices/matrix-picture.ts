import type { Ramp } from '../../../../core/drawing/ramp.ts';
import type { Matrix } from '../../../../core/graph/explore/matrices.ts';
import type { PlotFrame } from '../parts/plot-frame.ts';

/** Fills a plot with a matrix, its first row at the top. The picture is made once, so that a redraw only copies it. */
export function matrixPainter(
  { rows, columns, values }: Matrix,
  scale: Ramp,
): (pen: CanvasRenderingContext2D, frame: PlotFrame) => void {
  const image = new OffscreenCanvas(columns, rows);
  const cells = image.getContext('2d') as OffscreenCanvasRenderingContext2D;
  values.forEach((value, cell) => {
    cells.fillStyle = scale.colour(value);
    cells.fillRect(cell % columns, Math.floor(cell / columns), 1, 1);
  });
  return (pen, { left, top, width, height }) => {
    pen.imageSmoothingEnabled = false;
    pen.drawImage(image, left, top, width, height);
  };
}
