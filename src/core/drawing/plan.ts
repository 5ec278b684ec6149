import { decimal } from '../formats/lines.ts';
import { isPresent, type Obstacle } from '../geometry/obstacle.ts';
import { signedArea } from '../geometry/rings.ts';
import {
  fillPath,
  type Palette,
  type Pen,
  screenX,
  screenY,
  strokePath,
  toScreen,
  toWorld,
  traceDisc,
  tracePoints,
  type View,
  withOpacity,
  writeText,
} from './pen.ts';

/** The smallest of 1, 2, 5, 10, 20… times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** The multiples of `step` from `low` to `high`. */
export function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.max(0, Math.floor(high / step) - first + 1) }, (_, n) => (first + n) * step);
}

/** A metre grid, in powers of ten when a metre would be too small or large to see. */
export function paintGrid(pen: Pen, view: View, palette: Palette): void {
  const step = 10 ** Math.ceil(Math.log10(14 / view.scale));
  const low = toWorld(view, { x: 0, y: view.height });
  const high = toWorld(view, { x: view.width, y: 0 });
  strokePath(pen, palette.grid, 1, () => {
    for (const x of multiples(step, low.x, high.x)) {
      pen.moveTo(Math.round(screenX(view, x)) + 0.5, 0);
      pen.lineTo(Math.round(screenX(view, x)) + 0.5, view.height);
    }
    for (const y of multiples(step, low.y, high.y)) {
      pen.moveTo(0, Math.round(screenY(view, y)) + 0.5);
      pen.lineTo(view.width, Math.round(screenY(view, y)) + 0.5);
    }
  });
}

export function paintScaleBar(pen: Pen, view: View, palette: Palette): void {
  const metres = roundStep(60 / view.scale);
  const [left, right, y] = [16, 16 + metres * view.scale, view.height - 16];
  strokePath(pen, palette.text, 1.5, () => {
    pen.moveTo(left, y - 4);
    pen.lineTo(left, y);
    pen.lineTo(right, y);
    pen.lineTo(right, y - 4);
  });
  writeText(pen, `${decimal(metres, 4)} m`, { x: (left + right) / 2, y: y - 6 }, palette.text, 'center');
}

/** A line along the top of the stage, on a band that keeps it legible over whatever lies there. */
export function paintCaption(pen: Pen, view: View, palette: Palette, text: string): void {
  pen.fillStyle = palette.background;
  withOpacity(pen, 0.85, () => pen.fillRect(0, 0, view.width, 26));
  writeText(pen, text, { x: 12, y: 17 }, palette.text);
}

/** Without a time, those that come and go are all shown, faintly. */
export function paintObstacles(
  pen: Pen,
  view: View,
  obstacles: readonly Obstacle[],
  colour: string,
  time?: number,
): void {
  for (const obstacle of obstacles) {
    if (time !== undefined && !isPresent(obstacle, time)) continue;
    const trace = (): void => {
      if (obstacle.shape === 'circle')
        return traceDisc(pen, toScreen(view, obstacle.centre), obstacle.radius * view.scale);
      tracePoints(pen, view, obstacle.points);
      if (obstacle.shape !== 'polygon') return;
      pen.closePath();
      // A ring that winds the other way is left unfilled.
      for (const hole of obstacle.holes ?? []) {
        tracePoints(pen, view, signedArea(hole) * signedArea(obstacle.points) > 0 ? hole.toReversed() : hole);
        pen.closePath();
      }
    };
    withOpacity(pen, time === undefined && obstacle.until !== undefined ? 0.3 : 1, () => {
      if (obstacle.shape !== 'wall') withOpacity(pen, 0.35, () => fillPath(pen, colour, trace));
      strokePath(pen, colour, obstacle.shape === 'wall' ? 3 : 1.5, trace);
    });
  }
}
