import { strokePath, toScreen, type View } from '../../../core/drawing/pen.ts';
import { INK, paintTag } from '../../../core/drawing/people-overlay.ts';
import type { Point } from '../../../core/geometry/point.ts';
import type { Painter } from '../../stage/tool.ts';

/** Screen pixels. */
const [SIZE, MARGIN] = [150, 10];
const POWER = 4;

/** Open in the middle, so that it never hides what it points at. */
export function paintCrosshair(pen: CanvasRenderingContext2D, { x, y }: Point): void {
  const trace = (): void => {
    for (const [dx, dy] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      pen.moveTo(x + 4 * dx, y + 4 * dy);
      pen.lineTo(x + 13 * dx, y + 13 * dy);
    }
  };
  strokePath(pen, INK, 3.5, trace);
  strokePath(pen, '#ffffff', 1.5, trace);
}

/** An enlarged copy of the stage round `focus`, in whichever top corner is farther from it. */
export function paintMagnifier(pen: CanvasRenderingContext2D, view: View, focus: Point, paint: Painter): void {
  const at = toScreen(view, focus);
  const isInTheWay = at.x > view.width - SIZE - 6 * MARGIN && at.y < SIZE + 6 * MARGIN;
  const left = isInTheWay ? MARGIN : view.width - SIZE - MARGIN;
  const centre = { x: left + SIZE / 2, y: MARGIN + SIZE / 2 };
  const scale = view.scale * POWER;
  pen.save();
  pen.beginPath();
  pen.rect(left, MARGIN, SIZE, SIZE);
  pen.clip();
  pen.fillStyle = INK;
  pen.fill();
  paint(pen, { ...view, scale, offsetX: centre.x - scale * focus.x, offsetY: centre.y - scale * focus.y });
  pen.restore();
  paintCrosshair(pen, centre);
  strokePath(pen, '#ffffff', 1.5, () => pen.rect(left, MARGIN, SIZE, SIZE));
  paintTag(pen, `${POWER}×`, { x: left, y: MARGIN + SIZE }, '#ffffff');
}
