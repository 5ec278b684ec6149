import { strokePath, writeText } from '../../core/drawing/pen.ts';
import { multiples, roundStep } from '../../core/drawing/plan.ts';
import { clockText } from '../../core/facts.ts';
import type { TimeSpan } from '../../core/trajectories/recording.ts';

/** Screen pixels. */
export const RULER_HEIGHT = 20;
const LABEL_SPACING = 80;
/** Seconds between labels that fall on round minutes and hours. */
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600];

export function paintRuler(
  pen: CanvasRenderingContext2D,
  shown: TimeSpan,
  xOf: (time: number) => number,
  height: number,
  colours: { grid: string; quiet: string },
): void {
  const least =
    ((shown.end - shown.start) * LABEL_SPACING) / Math.max(LABEL_SPACING, xOf(shown.end) - xOf(shown.start));
  const step = (least > 0.5 && CLOCK_STEPS.find((seconds) => seconds >= least)) || roundStep(least);
  for (const time of multiples(step, shown.start, shown.end)) {
    const x = Math.round(xOf(time)) + 0.5;
    strokePath(pen, colours.grid, 1, () => {
      pen.moveTo(x, 4);
      pen.lineTo(x, height);
    });
    writeText(pen, clockText(time, step < 0.1 ? 2 : step < 1 ? 1 : 0), { x: x + 4, y: 14 }, colours.quiet);
  }
}
