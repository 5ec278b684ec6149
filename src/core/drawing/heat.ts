import type { Heatmap } from '../analysis/outliers.ts';
import { clamp } from '../statistics.ts';
import type { Track } from '../trajectories/recording.ts';
import { traceTrack } from './paths.ts';
import { type Palette, type Pen, strokePath, type View, withOpacity, writeText } from './pen.ts';

/** Blue through amber to crimson: apart for colour-blind readers, and visible on dark and light. Width rises too. */
const STOPS = [
  [112, 139, 176],
  [96, 156, 214],
  [240, 178, 50],
  [226, 38, 80],
];
const LEVELS = 24;
/** The score at each stop. */
const TICKS = ['0', '90', '99', '99.9'];

/** Each stop is ten times rarer than the last, so that a good run looks calm. */
export function heatLevel(score: number): number {
  return Math.round(clamp(-Math.log10(1 - score / 100) / (STOPS.length - 1), 0, 1) * LEVELS);
}

export function heatColour(level: number): string {
  const position = (level / LEVELS) * (STOPS.length - 1);
  const stop = Math.min(Math.floor(position), STOPS.length - 2);
  // Blue turns late, because the even mix of blue and amber is a grey that reads as calm.
  const share = stop === 1 ? clamp((position - 1.35) * 3, 0, 1) : position - stop;
  return `rgb(${STOPS[stop].map((channel, n) => Math.round(channel + share * (STOPS[stop + 1][n] - channel))).join(',')})`;
}

/** The strangest paths are painted last, on top. */
export function paintHeatmap(pen: Pen, view: View, tracks: readonly Track[], { segments }: Heatmap): void {
  const byLevel = Map.groupBy(segments, ({ score }) => heatLevel(score));
  for (const [level, alike] of [...byLevel].sort(([a], [b]) => a - b)) {
    const heat = level / LEVELS;
    withOpacity(pen, Math.min(1, 0.4 + heat), () =>
      strokePath(pen, heatColour(level), 1 + 2.5 * heat * heat, () =>
        alike.forEach(({ track, own }) => traceTrack(pen, view, tracks[track], own)),
      ),
    );
  }
}

export function paintHeatLegend(pen: Pen, view: View, palette: Palette): void {
  const width = 240;
  const [left, top] = [view.width - width - 28, view.height - 34];
  pen.fillStyle = palette.background;
  withOpacity(pen, 0.85, () => pen.fillRect(left - 12, top - 22, width + 32, 50));
  writeText(pen, "Stranger than this % of the reference's segments", { x: left - 6, y: top - 7 }, palette.text);
  for (let pixel = 0; pixel < width; pixel += 2) {
    pen.fillStyle = heatColour(Math.round((pixel / width) * LEVELS));
    pen.fillRect(left + pixel, top, 2, 8);
  }
  TICKS.forEach((tick, n) =>
    writeText(pen, tick, { x: left + (n * width) / (TICKS.length - 1), y: top + 21 }, palette.text, 'center'),
  );
}
