import { decimal } from '../formats/lines.ts';
import { clamp } from '../statistics.ts';
import type { ColourScale } from './heat.ts';

/** After the middle of Viridis. It shows on dark and light and suits colour-blind readers. */
const STOPS = [
  [88, 56, 148],
  [60, 100, 165],
  [37, 140, 150],
  [53, 183, 121],
  [180, 214, 44],
];

/** Colours for a quantity. */
export interface Ramp extends ColourScale {
  /** From 0 at the dark end to 1 at the bright end. */
  strength(value: number): number;
  colour(value: number): string;
}

/** `dark` and `bright` are the values at the two ends; either may be the higher. */
export function ramp(title: string, dark: number, bright: number): Ramp {
  const strength = (value: number): number => clamp((value - dark) / (bright - dark || 1), 0, 1);
  const [low, high] = [Math.min(dark, bright), Math.max(dark, bright)];
  return {
    title,
    ticks: [low, (low + high) / 2, high].map((value) => decimal(value, 2)),
    channels: (share) => channelsAt(dark < bright ? share : 1 - share),
    strength,
    colour: (value) => `rgb(${channelsAt(strength(value)).join(',')})`,
  };
}

function channelsAt(share: number): number[] {
  const position = share * (STOPS.length - 1);
  const stop = Math.min(Math.floor(position), STOPS.length - 2);
  return STOPS[stop].map((channel, n) => Math.round(channel + (position - stop) * (STOPS[stop + 1][n] - channel)));
}
