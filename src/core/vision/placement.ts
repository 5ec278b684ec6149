import type { Point } from '../geometry/point.ts';
import { clamp } from '../statistics.ts';
import { type Figure, gainAt, layersOf } from './layers.ts';
import type { Motion } from './motion.ts';
import { statureOf } from './sighting.ts';
import { gridAround, type View } from './view.ts';

/** Where the picture and the person's motion together put them. */
export interface Placement {
  centre: Point;
  variance: Point;
}

/** Neighbouring cells and frames say much the same, so a person in one frame counts as this many observations. */
const OBSERVATIONS = 10;
const OBSERVATION_SECONDS = 0.15;
/** In statures. */
const LEAST_DEVIATION = 0.025;
const LONGEST_REACH = 0.7;
const NU = 12;

/** Searches around the expected position: every second cell first, then the cells around the best. */
export function place(
  view: View,
  { look, box }: Figure,
  across: Motion,
  down: Motion,
  seconds: number,
  others: Figure[],
): Placement {
  const cell = box.height / look.span;
  const stature = statureOf(box);
  const reachOf = ({ positionVariance }: Motion): number =>
    2 * Math.ceil(Math.min(LONGEST_REACH * stature, 3.5 * Math.sqrt(positionVariance)) / cell / 2);
  const [reachX, reachY] = [reachOf(across), reachOf(down)];
  const [marginX, marginY] = [reachX + 2, reachY + 2];
  const expected = { x: across.position, y: down.position };
  const patch = view.patch(gridAround(expected, cell, look.columns + 2 * marginX, look.rows + 2 * marginY));
  const layers = layersOf(patch, others, box.y + box.height);
  const weight = OBSERVATIONS * Math.sqrt(Math.min(1, seconds / OBSERVATION_SECONDS));
  const stride = 2 * marginX + 1;
  const scores = new Float64Array(stride * (2 * marginY + 1)).fill(NaN);
  const scoreAt = (x: number, y: number): number => {
    const i = (y + marginY) * stride + x + marginX;
    if (Number.isNaN(scores[i])) {
      // Student's t, not a Gaussian: people do turn on their heel.
      const surprise = (x * cell) ** 2 / across.positionVariance + (y * cell) ** 2 / down.positionVariance;
      scores[i] = weight * gainAt(layers, look, x + marginX, y + marginY) - (NU / 2 + 1) * Math.log(1 + surprise / NU);
    }
    return scores[i];
  };

  const coarse: Point[] = [];
  for (let y = -reachY; y <= reachY; y += 2) {
    for (let x = -reachX; x <= reachX; x += 2) if ((x / reachX) ** 2 + (y / reachY) ** 2 < 1.3) coarse.push({ x, y });
  }
  const bestOf = (points: Point[]): Point => points.reduce((a, b) => (scoreAt(b.x, b.y) > scoreAt(a.x, a.y) ? b : a));
  const rough = bestOf(coarse);
  const { x, y } = bestOf([-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => ({ x: rough.x + dx, y: rough.y + dy }))));
  const peak = scoreAt(x, y);
  let [total, spreadX, spreadY] = [0, 0, 0];
  for (const point of coarse) {
    const chance = Math.exp(scoreAt(point.x, point.y) - peak);
    total += chance;
    spreadX += chance * (point.x - x) ** 2;
    spreadY += chance * (point.y - y) ** 2;
  }
  const varianceOf = (spread: number): number =>
    Math.max((LEAST_DEVIATION * stature) ** 2, (cell * cell * spread) / total);
  return {
    centre: {
      x: expected.x + cell * (x + vertex(scoreAt(x - 1, y), peak, scoreAt(x + 1, y))),
      y: expected.y + cell * (y + vertex(scoreAt(x, y - 1), peak, scoreAt(x, y + 1))),
    },
    variance: { x: varianceOf(spreadX), y: varianceOf(spreadY) },
  };
}

/** Where the parabola through three neighbouring scores peaks, in cells from the middle one. */
function vertex(before: number, at: number, after: number): number {
  const curvature = 2 * at - before - after;
  return curvature > 0 ? clamp((after - before) / (2 * curvature), -0.5, 0.5) : 0;
}
