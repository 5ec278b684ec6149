import { clockText } from '../facts.ts';
import type { Troupe } from '../figures/staging.ts';
import { fillPath, type Palette, type Pen, traceDisc, withOpacity, writeText } from './pen.ts';

/** Captions and lines are sized as if a video were this many pixels high, so that they look the same at any size. */
export const FILM_LAYOUT_HEIGHT = 540;
/** Pixels: of a line, and about that of a letter. */
const LINE = 16;
const LETTER = 6.2;

/** The time and the legend, in a video's top left corner. */
export function paintFilmCaption(pen: Pen, time: number, troupes: readonly Troupe[], palette: Palette): void {
  const letters = Math.max(6, ...troupes.map(({ label }) => label.length));
  pen.fillStyle = palette.background;
  withOpacity(pen, 0.85, () => pen.fillRect(8, 8, 32 + letters * LETTER, 8 + LINE * (troupes.length + 1)));
  writeText(pen, clockText(time), { x: 16, y: 24 }, palette.text);
  troupes.forEach(({ label, colour }, index) => {
    const y = 24 + LINE * (index + 1);
    fillPath(pen, colour, () => traceDisc(pen, { x: 20, y: y - 4 }, 4));
    writeText(pen, label, { x: 30, y }, palette.text);
  });
}
