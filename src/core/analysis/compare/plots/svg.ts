import { multiples, roundStep } from '../../../drawing/plan.ts';
import { decimal } from '../../../formats/lines.ts';
import { markupText } from '../../../formats/markup.ts';
import type { Table } from '../table.ts';

export interface Look {
  background: string;
  text: string;
  grid: string;
}

/** For files, which are mostly printed or put on a white page. */
export const PAPER_LOOK: Look = { background: '#ffffff', text: '#2b313a', grid: '#e1e4e9' };

/** Drawn once for the page, for files and for the report. */
export interface Plot {
  title: string;
  svg(look: Look): string;
  /** The numbers that it shows. */
  table(): Table;
}

/** After Okabe and Ito: apart for colour-blind readers, and visible on dark and light. */
const COLOURS = ['#2f8be0', '#e08a00', '#00a87e', '#d86fb0', '#dc5220', '#8f7bf0'];
const DASHES = ['none', '6 3', '2 3'];

/** Index -1 is the reference, in the colour of the text. When the colours run out, they come again with dashes. */
export function inkOf(index: number, look: Look): { colour: string; dash: string } {
  if (index < 0) return { colour: look.text, dash: DASHES[0] };
  return { colour: COLOURS[index % COLOURS.length], dash: DASHES[Math.floor(index / COLOURS.length) % DASHES.length] };
}

/** Of every plot, in pixels; and of a character, roughly. */
export const WIDTH = 380;
export const LETTER = 6.2;

type Attributes = Record<string, string | number>;

export const pixels = (value: number): string => decimal(value, 1);

/** `content` is markup. The values of attributes are made safe here. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? decimal(value, 2) : markupText(value)}"`,
  );
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

export function label(text: string, x: number, y: number, more: Attributes = {}): string {
  return tag('text', { x, y, ...more }, markupText(text));
}

export function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most
    ? `${letters.slice(0, most / 2).join('')}…${letters.slice(1 - most / 2).join('')}`
    : text;
}

export function picture(title: string, height: number, look: Look, parts: readonly string[]): string {
  const frame = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: WIDTH,
    height,
    viewBox: `0 0 ${WIDTH} ${decimal(height, 2)}`,
    role: 'img',
    'aria-label': title,
    'font-family': "'Inter Variable', Inter, Helvetica, Arial, sans-serif",
    'font-size': 10.5,
    fill: look.text,
  };
  const ground = tag('rect', { width: WIDTH, height, fill: look.background });
  const heading = label(shortened(title, 48), 10, 18, { 'font-size': 12, 'font-weight': 600 });
  return tag('svg', frame, [ground, heading, ...parts].join(''));
}

/** The values `low` to `high` lie on the pixels `from` to `to`. */
export interface Axis {
  title: string;
  low: number;
  high: number;
  from: number;
  to: number;
  /** Names in place of the numbers 0, 1, 2… */
  categories?: string[];
}

export function placeOn({ low, high, from, to }: Axis, value: number): number {
  return from + ((value - low) / (high - low)) * (to - from);
}

/** At least `apart` pixels from each other. */
export function ticksOf({ low, high, from, to, categories }: Axis, apart: number): [value: number, text: string][] {
  if (categories) return categories.map((text, index) => [index, text]);
  const step = roundStep(((high - low) * apart) / Math.max(apart, Math.abs(to - from)));
  return multiples(step, low - step * 1e-6, high + step * 1e-6).map((value) => [value, decimal(value, 9)]);
}

export function axes(x: Axis, y: Axis, look: Look): string {
  const middle = { 'text-anchor': 'middle' };
  const across = ticksOf(x, 36).map(([value, text]) => {
    const at = placeOn(x, value);
    return (
      tag('line', { x1: at, x2: at, y1: y.to, y2: y.from + 3, stroke: look.grid }) +
      label(text, at, y.from + 15, middle)
    );
  });
  const up = ticksOf(y, 24).map(([value, text]) => {
    const at = placeOn(y, value);
    const number = label(text, x.from - 6, at + 3.5, { 'text-anchor': 'end' });
    return tag('line', { x1: x.from - 3, x2: x.to, y1: at, y2: at, stroke: look.grid }) + number;
  });
  const turned = {
    ...middle,
    transform: `translate(${pixels(x.from - 40)} ${pixels((y.from + y.to) / 2)}) rotate(-90)`,
  };
  return [
    ...across,
    ...up,
    label(x.title, (x.from + x.to) / 2, y.from + 30, middle),
    label(y.title, 0, 0, turned),
  ].join('');
}
