import { between, type Bounds, distance, emptyBounds, extendBounds, type Point } from '../geometry/point.ts';
import type { SolvedCalibration } from './solve.ts';

/** Ground is left out where a pixel spans more metres than this, and also several times what it does at best. */
const COARSEST = 0.3;
const TIMES_FINEST = 4;
const PROBES_ACROSS = 48;
const MOST_LINES = 150;
const PIECES_OF_A_LINE = 96;

/** Metres: the ground in the picture, short of the far distance, and all the calibration's points. */
export function groundBounds({ size, floorToGround, points }: SolvedCalibration): Bounds {
  const probes: { ground: Point; span: number }[] = [];
  for (let row = 0; row <= PROBES_ACROSS; row++) {
    for (let column = 0; column <= PROBES_ACROSS; column++) {
      const [x, y] = [(size.width * column) / PROBES_ACROSS, (size.height * row) / PROBES_ACROSS];
      const [a, b, c] = [
        { x, y },
        { x: x + 1, y },
        { x, y: y + 1 },
      ].map(floorToGround);
      if (a && b && c) probes.push({ ground: a, span: Math.max(distance(a, b), distance(a, c)) });
    }
  }
  const limit = Math.max(COARSEST, TIMES_FINEST * Math.min(...probes.map(({ span }) => span)));
  const shown = [...probes.filter(({ span }) => span <= limit), ...points];
  if (shown.length === 0) return { minX: 0, minY: 0, maxX: 1, maxY: 1 };
  const bounds = emptyBounds();
  for (const { ground } of shown) extendBounds(bounds, ground.x, ground.y);
  return bounds;
}

export interface GridLine {
  /** The ground coordinate that is the same all along the line, and its value in metres. */
  axis: 'x' | 'y';
  metres: number;
  pixels: Point[];
}

/** Lines a metre apart, or 10, 100… where those would be too many, cut off at the picture's edges. */
export function metreGrid(solved: SolvedCalibration): { spacing: number; lines: GridLine[] } {
  const { minX, minY, maxX, maxY } = groundBounds(solved);
  const spacing = 10 ** Math.max(0, Math.ceil(Math.log10(Math.max(maxX - minX, maxY - minY) / MOST_LINES)));
  const linesAcross = (axis: 'x' | 'y', low: number, high: number): GridLine[] => {
    const first = Math.ceil(low / spacing);
    const values = Array.from({ length: Math.floor(high / spacing) - first + 1 }, (_, i) => (first + i) * spacing);
    return values.flatMap((metres) => {
      const from = { x: minX, y: minY, [axis]: metres };
      const to = { x: maxX, y: maxY, [axis]: metres };
      return visibleParts(solved, from, to).map((pixels) => ({ axis, metres, pixels }));
    });
  };
  return { spacing, lines: [...linesAcross('x', minX, maxX), ...linesAcross('y', minY, maxY)] };
}

function visibleParts({ size, toPixel }: SolvedCalibration, from: Point, to: Point): Point[][] {
  const seenAt = (share: number): Point | undefined => {
    const pixel = toPixel(between(from, to, share));
    return pixel && pixel.x >= 0 && pixel.x <= size.width && pixel.y >= 0 && pixel.y <= size.height ? pixel : undefined;
  };
  const edgeBetween = (inside: number, outside: number): Point | undefined => {
    for (let halving = 0; halving < 16; halving++) {
      const middle = (inside + outside) / 2;
      if (seenAt(middle)) inside = middle;
      else outside = middle;
    }
    return seenAt(inside);
  };
  const shares = Array.from({ length: PIECES_OF_A_LINE + 1 }, (_, index) => index / PIECES_OF_A_LINE);
  const pixels = shares.map(seenAt);
  const parts: (Point | undefined)[][] = [];
  pixels.forEach((pixel, index) => {
    if (!pixel) return;
    if (!pixels[index - 1]) parts.push(index > 0 ? [edgeBetween(shares[index], shares[index - 1])] : []);
    const part = parts[parts.length - 1];
    part.push(pixel);
    if (index < PIECES_OF_A_LINE && !pixels[index + 1]) part.push(edgeBetween(shares[index], shares[index + 1]));
  });
  return parts.map((part) => part.filter((pixel) => pixel !== undefined));
}
