import type { ScoredSegment } from '../analysis/outliers.ts';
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

/** Each stop is ten times rarer than the last, so that a good run looks calm. */
function heatLevel(score: number): number {
  return Math.round(clamp(-Math.log10(1 - score / 100) / (STOPS.length - 1), 0, 1) * LEVELS);
}

/** Red, green and blue at a share of the whole scale. */
export function heatChannels(heat: number): number[] {
  const position = heat * (STOPS.length - 1);
  const stop = Math.min(Math.floor(position), STOPS.length - 2);
  // Blue turns late, because the even mix of blue and amber is a grey that reads as calm.
  const share = stop === 1 ? clamp((position - 1.35) * 3, 0, 1) : position - stop;
  return STOPS[stop].map((channel, n) => Math.round(channel + share * (STOPS[stop + 1][n] - channel)));
}

export function heatColour(score: number): string {
  return `rgb(${heatChannels(heatLevel(score) / LEVELS).join(',')})`;
}

/** Segments up to the threshold are faint. The strangest are painted last, on top. */
export function paintHeatmap(
  pen: Pen,
  view: View,
  tracks: readonly Track[],
  segments: readonly ScoredSegment[],
  threshold: number,
): void {
  for (const isAbove of [false, true]) {
    const chosen = segments.filter(({ score }) => score > threshold === isAbove);
    for (const [level, alike] of [...Map.groupBy(chosen, ({ score }) => heatLevel(score))].sort(([a], [b]) => a - b)) {
      withOpacity(pen, isAbove ? 1 : 0.38, () =>
        strokePath(pen, heatColour(alike[0].score), isAbove ? 1.2 + 2.3 * (level / LEVELS) ** 2 : 1, () =>
          alike.forEach(({ track, own }) => traceTrack(pen, view, tracks[track], own)),
        ),
      );
    }
  }
}

export interface ColourScale {
  title: string;
  /** Evenly spaced, from one end to the other. */
  ticks: string[];
  /** Red, green and blue at a share of the way along. */
  channels(share: number): number[];
}

export function scoreScale(peers: string): ColourScale {
  return { title: `Stranger than this % of ${peers}`, ticks: ['0', '90', '99', '99.9'], channels: heatChannels };
}

/** At the bottom right, one above another. */
export function paintColourScales(pen: Pen, view: View, palette: Palette, scales: readonly ColourScale[]): void {
  const width = 200;
  scales.forEach(({ title, ticks, channels }, row) => {
    const [left, top] = [view.width - width - 24, view.height - 32 - 50 * row];
    pen.fillStyle = palette.background;
    withOpacity(pen, 0.85, () => pen.fillRect(left - 12, top - 22, width + 32, 50));
    writeText(pen, title, { x: left + width / 2, y: top - 7 }, palette.text, 'center');
    for (let pixel = 0; pixel < width; pixel += 2) {
      pen.fillStyle = `rgb(${channels(pixel / width).join(',')})`;
      pen.fillRect(left + pixel, top, 2, 8);
    }
    ticks.forEach((tick, n) =>
      writeText(pen, tick, { x: left + (n * width) / (ticks.length - 1), y: top + 21 }, palette.text, 'center'),
    );
  });
}
