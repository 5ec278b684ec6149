import type { Bounds, Point } from '../geometry/point.ts';
import type { Raster } from './raster.ts';

/** The part of a 2D canvas that the painters use. The page and the picture exporter both supply one. */
export interface Pen {
  strokeStyle: unknown;
  fillStyle: unknown;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  globalAlpha: number;
  font: string;
  textAlign: string;
  beginPath(): void;
  closePath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  arc(x: number, y: number, radius: number, from: number, to: number): void;
  setLineDash(lengths: number[]): void;
  stroke(): void;
  fill(): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  /** Lays on the canvas what `draw` puts in an empty raster. Only the stage's pens have it. */
  plot?(colour: string, draw: (raster: Raster) => void): void;
}

/** A window on the world: screen = offset + scale × world, with y turned over on a plan. */
export interface View {
  width: number;
  height: number;
  /** Screen pixels for each unit of the world. */
  scale: number;
  offsetX: number;
  offsetY: number;
  /** True on a plan, false on a video frame. */
  yUp: boolean;
}

export interface Palette {
  background: string;
  grid: string;
  text: string;
  obstacle: string;
}

export const FONT = '11px "Inter Variable", sans-serif';

export function screenX(view: View, x: number): number {
  return view.offsetX + view.scale * x;
}

export function screenY(view: View, y: number): number {
  return view.offsetY + (view.yUp ? -view.scale : view.scale) * y;
}

export function toScreen(view: View, { x, y }: Point): Point {
  return { x: screenX(view, x), y: screenY(view, y) };
}

export function toWorld(view: View, { x, y }: Point): Point {
  return { x: (x - view.offsetX) / view.scale, y: (y - view.offsetY) / (view.yUp ? -view.scale : view.scale) };
}

/** Shows all of `bounds`, with `margin` screen pixels around it. */
export function fitView(
  bounds: Bounds,
  { width, height, yUp }: Pick<View, 'width' | 'height' | 'yUp'>,
  margin: number,
): View {
  const { minX, minY, maxX, maxY } = bounds.minX <= bounds.maxX ? bounds : { minX: -5, minY: -5, maxX: 5, maxY: 5 };
  const room = (pixels: number): number => Math.max(pixels - 2 * margin, pixels / 4, 1);
  const scale = Math.min(room(width) / Math.max(maxX - minX, 2), room(height) / Math.max(maxY - minY, 2));
  const offsetX = width / 2 - (scale * (minX + maxX)) / 2;
  const offsetY = height / 2 - ((yUp ? -scale : scale) * (minY + maxY)) / 2;
  return { width, height, yUp, scale, offsetX, offsetY };
}

export function tracePoints(pen: Pen, view: View, points: readonly Point[]): void {
  points.forEach(({ x, y }, index) => pen[index ? 'lineTo' : 'moveTo'](screenX(view, x), screenY(view, y)));
}

/** Adds a circle, in screen pixels, to the current path. */
export function traceDisc(pen: Pen, { x, y }: Point, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/** Strokes whatever `trace` adds to a new path. */
export function strokePath(pen: Pen, colour: string, width: number, trace: () => void): void {
  pen.beginPath();
  trace();
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.lineCap = pen.lineJoin = 'round';
  pen.stroke();
}

export function fillPath(pen: Pen, colour: string, trace: () => void): void {
  pen.beginPath();
  trace();
  pen.fillStyle = colour;
  pen.fill();
}

export function writeText(pen: Pen, text: string, { x, y }: Point, colour: string, align = 'left'): void {
  pen.font = FONT;
  pen.fillStyle = colour;
  pen.textAlign = align;
  pen.fillText(text, x, y);
}

export function withOpacity(pen: Pen, opacity: number, paint: () => void): void {
  const before = pen.globalAlpha;
  pen.globalAlpha *= opacity;
  paint();
  pen.globalAlpha = before;
}
