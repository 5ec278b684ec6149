import { strokePath, writeText } from '../../../../core/drawing/pen.ts';
import { multiples, roundStep } from '../../../../core/drawing/plan.ts';
import { decimal } from '../../../../core/formats/lines.ts';
import type { Point } from '../../../../core/geometry/point.ts';

export interface Axis {
  /** With its unit. */
  label: string;
  /** The values at the left or bottom, and at the right or top. Either may be the higher. */
  from: number;
  to: number;
  /** Makes it an axis of categories: the one at index n spans n to n + 1. */
  names?: string[];
}

/** Screen pixels around the plotted area. */
const MARGIN = { left: 48, right: 12, top: 6, bottom: 34 };

/** Where a plot's values lie on its canvas. */
export class PlotFrame {
  readonly left = MARGIN.left;
  readonly top = MARGIN.top;
  readonly width: number;
  readonly height: number;
  readonly #x: Axis;
  readonly #y: Axis;

  constructor(x: Axis, y: Axis, width: number, height: number) {
    this.#x = x;
    this.#y = y;
    this.width = Math.max(1, width - MARGIN.left - MARGIN.right);
    this.height = Math.max(1, height - MARGIN.top - MARGIN.bottom);
  }

  xOf(value: number): number {
    return this.left + (this.width * (value - this.#x.from)) / (this.#x.to - this.#x.from || 1);
  }

  yOf(value: number): number {
    return this.top + this.height * (1 - (value - this.#y.from) / (this.#y.to - this.#y.from || 1));
  }

  /** Undefined outside the plotted area. */
  valuesAt(screen: Point): Point | undefined {
    const [across, up] = [(screen.x - this.left) / this.width, 1 - (screen.y - this.top) / this.height];
    if (across <= 0 || across >= 1 || up <= 0 || up >= 1) return undefined;
    const along = ({ from, to }: Axis, share: number): number => from + share * (to - from);
    return { x: along(this.#x, across), y: along(this.#y, up) };
  }

  traceLine(pen: CanvasRenderingContext2D, points: readonly Point[]): void {
    points.forEach(({ x, y }, index) => pen[index ? 'lineTo' : 'moveTo'](this.xOf(x), this.yOf(y)));
  }

  paintAxes(pen: CanvasRenderingContext2D, { quiet, border }: { quiet: string; border: string }): void {
    const { left, top, width, height } = this;
    strokePath(pen, border, 1, () => pen.rect(left - 0.5, top - 0.5, width + 1, height + 1));
    for (const [value, text] of ticksOf(this.#x, width / 42))
      writeText(pen, text, { x: this.xOf(value), y: top + height + 14 }, quiet, 'center');
    for (const [value, text] of ticksOf(this.#y, height / (this.#y.names ? 13 : 26)))
      writeText(pen, text, { x: left - 5, y: this.yOf(value) + 4 }, quiet, 'right');
    writeText(pen, this.#x.label, { x: left + width / 2, y: top + height + 29 }, quiet, 'center');
    pen.save();
    pen.translate(11, top + height / 2);
    pen.rotate(-Math.PI / 2);
    writeText(pen, this.#y.label, { x: 0, y: 0 }, quiet, 'center');
    pen.restore();
  }
}

function ticksOf({ from, to, names }: Axis, most: number): [value: number, text: string][] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  if (!names) return multiples(roundStep((high - low || 1) / most), low, high).map((tick) => [tick, decimal(tick, 3)]);
  const every = Math.ceil(names.length / most);
  // Long ids mostly differ at their end.
  return names.flatMap((name, n) => (n % every ? [] : [[n + 0.5, name.length > 4 ? `…${name.slice(-3)}` : name]]));
}
