import type { Point } from '../geometry/point.ts';
import { linesOf, ringsOf, type Shape } from '../scenario/editing/shapes.ts';
import { signedArea } from '../geometry/rings.ts';
import {
  fillPath,
  type Pen,
  screenX,
  screenY,
  strokePath,
  toScreen,
  traceDisc,
  tracePoints,
  type View,
  withOpacity,
  writeText,
} from './pen.ts';

/** Screen pixels beyond the edge of the view within which a line may still show. */
const FRINGE = 8;

/** Adds a line to the current path, without the pieces that are out of view. */
export function traceLine(pen: Pen, view: View, points: readonly Point[]): void {
  let [lastX, lastY] = [screenX(view, points[0].x), screenY(view, points[0].y)];
  let isDown = false;
  for (let i = 1; i < points.length; i++) {
    const x = screenX(view, points[i].x);
    const y = screenY(view, points[i].y);
    const isHidden =
      Math.max(x, lastX) < -FRINGE ||
      Math.max(y, lastY) < -FRINGE ||
      Math.min(x, lastX) > view.width + FRINGE ||
      Math.min(y, lastY) > view.height + FRINGE;
    if (!isHidden && !isDown) pen.moveTo(lastX, lastY);
    if (!isHidden) pen.lineTo(x, y);
    isDown = !isHidden;
    lastX = x;
    lastY = y;
  }
}

/** Shapes in one path. A canvas takes much longer over one huge path than over several of this size. */
const BATCH = 64;

export function strokeShapes(pen: Pen, view: View, shapes: readonly Shape[], colour: string, width: number): void {
  for (let first = 0; first < shapes.length; first += BATCH)
    strokePath(pen, colour, width, () =>
      shapes.slice(first, first + BATCH).forEach((shape) => traceOutline(pen, view, shape)),
    );
}

function traceOutline(pen: Pen, view: View, shape: Shape): void {
  if (shape.shape === 'circle') traceDisc(pen, toScreen(view, shape.centre), shape.radius * view.scale);
  else if (shape.shape === 'marks')
    for (const point of shape.points) traceDisc(pen, toScreen(view, point), Math.max(5, 0.2 * view.scale + 2));
  else for (const line of linesOf(shape)) traceLine(pen, view, line);
}

export function fillShapes(pen: Pen, view: View, shapes: readonly Shape[], colour: string, opacity: number): void {
  withOpacity(pen, opacity, () => {
    for (const shape of shapes) {
      if (shape.shape === 'stroke')
        strokePath(pen, colour, 2 * shape.radius * view.scale, () =>
          tracePoints(pen, view, [shape.points[0], ...shape.points]),
        );
      // A hole stays open when it runs against its outline.
      const rings = ringsOf(shape).map((ring, i) => (signedArea(ring) > 0 === (i === 0) ? ring : ring.toReversed()));
      if (rings.length) fillPath(pen, colour, () => rings.forEach((ring) => tracePoints(pen, view, ring)));
    }
  });
}

/** At the end of the piece from one point to the next; `size` is in screen pixels. */
export function paintArrowhead(pen: Pen, view: View, from: Point, to: Point, colour: string, size: number): void {
  const [tail, tip] = [toScreen(view, from), toScreen(view, to)];
  const angle = Math.atan2(tip.y - tail.y, tip.x - tail.x);
  fillPath(pen, colour, () => {
    pen.moveTo(tip.x, tip.y);
    for (const side of [-0.42, 0.42])
      pen.lineTo(tip.x - size * Math.cos(angle + side), tip.y - size * Math.sin(angle + side));
  });
}

const LONGEST_LABEL = 28;
/** Screen pixels: about the mean width of a letter. */
const LETTER = 6;

/** About how many screen pixels a label is wide. */
export function labelWidth(text: string): number {
  return Math.min(text.length, LONGEST_LABEL) * LETTER;
}

/** Text on a patch of background, so that it can be read over lines. `at` is its middle, on the screen. */
export function paintLabel(
  pen: Pen,
  text: string,
  at: Point,
  colour: string,
  background: string,
  opacity = 0.75,
): void {
  const shown = text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text;
  const half = Math.max(0, labelWidth(text) / 2 - 4);
  withOpacity(pen, opacity, () =>
    strokePath(pen, background, 16, () => {
      pen.moveTo(at.x - half, at.y);
      pen.lineTo(at.x + half + 0.1, at.y);
    }),
  );
  writeText(pen, shown, { x: at.x, y: at.y + 4 }, colour, 'center');
}
