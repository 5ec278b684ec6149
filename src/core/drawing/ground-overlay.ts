import type { GridLine } from '../calibration/visible-ground.ts';
import { type Pen, strokePath, tracePoints, type View, withOpacity } from './pen.ts';

/** On footage, whatever the theme. */
export const GRID_COLOUR = '#7ff0ff';
export const OBSTACLE_COLOUR = '#ff6b8b';

/** The ground's metre grid, as the camera sees it. The two axes are stronger. */
export function paintMetreGrid(pen: Pen, view: View, lines: readonly GridLine[]): void {
  for (const { metres, pixels } of lines) {
    withOpacity(pen, metres === 0 ? 0.95 : 0.45, () =>
      strokePath(pen, GRID_COLOUR, metres === 0 ? 2 : 1, () => tracePoints(pen, view, pixels)),
    );
  }
}
