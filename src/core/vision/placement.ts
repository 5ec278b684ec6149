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
  /** Of the look at that place: see `gainAt`. */
  gain: number;
}

/** Neighbouring cells and frames say much the same, so a person in one frame counts as this many observations. */
const OBSERVATIONS = 10;
const OBSERVATION_SECONDS = 0.15;
/** In statures. */
const LEAST_DEVIATION = 0.025;
const LONGEST_REACH = 0.7;
/** The prior on position is Student's t, not a Gaussian: people do turn on their heel. */
const DEGREES_OF_FREEDOM = 12;
const DEVIATIONS_SEARCHED = 3.5;
const ROUGH_STEP = 3;
const MOST_CLIMBS = 3;

/** Searches around the expected position: roughly on every second cell, then uphill from the best. */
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
    2 * Math.ceil(Math.min(LONGEST_REACH * stature, DEVIATIONS_SEARCHED * Math.sqrt(positionVariance)) / cell / 2);
  const [reachX, reachY] = [reachOf(across), reachOf(down)];
  const [marginX, marginY] = [reachX + 1, reachY + 1];
  const expected = { x: across.position, y: down.position };
  const patch = view.patch(gridAround(expected, cell, look.columns + 2 * marginX, look.rows + 2 * marginY));
  const layers = layersOf(patch, others, box.y + box.height);
  const weight = OBSERVATIONS * Math.sqrt(Math.min(1, seconds / OBSERVATION_SECONDS));
  const score = (x: number, y: number, step: number): number => {
    const surprise = (x * cell) ** 2 / across.positionVariance + (y * cell) ** 2 / down.positionVariance;
    const prior = -(DEGREES_OF_FREEDOM / 2 + 1) * Math.log(1 + surprise / DEGREES_OF_FREEDOM);
    return prior + weight * gainAt(layers, look, x + marginX, y + marginY, step);
  };

  const rough: (Point & { score: number })[] = [];
  for (let y = -reachY; y <= reachY; y += 2) {
    for (let x = -reachX; x <= reachX; x += 2) {
      if ((x / reachX) ** 2 + (y / reachY) ** 2 < 1.3) rough.push({ x, y, score: score(x, y, ROUGH_STEP) });
    }
  }
  const best = rough.reduce((a, b) => (b.score > a.score ? b : a));
  const { x, y } = summit((x, y) => score(x, y, 1), best, { x: reachX, y: reachY });
  let [total, spreadX, spreadY] = [0, 0, 0];
  for (const point of rough) {
    const chance = Math.exp(point.score - best.score);
    total += chance;
    spreadX += chance * (point.x - best.x) ** 2;
    spreadY += chance * (point.y - best.y) ** 2;
  }
  const varianceOf = (spread: number): number =>
    Math.max((LEAST_DEVIATION * stature) ** 2, (cell * cell * spread) / total);
  return {
    centre: { x: expected.x + cell * x, y: expected.y + cell * y },
    gain: gainAt(layers, look, Math.round(x) + marginX, Math.round(y) + marginY),
    variance: { x: varianceOf(spreadX), y: varianceOf(spreadY) },
  };
}

/** Climbs from cell to cell within ±`reach`, and ends between cells. */
function summit(score: (x: number, y: number) => number, { x, y }: Point, reach: Point): Point {
  let peak = score(x, y);
  for (let climb = 0; ; climb++) {
    const [left, right, above, below] = [score(x - 1, y), score(x + 1, y), score(x, y - 1), score(x, y + 1)];
    const nextX = clamp(Math.max(left, right) > peak ? x + Math.sign(right - left) : x, -reach.x, reach.x);
    const nextY = clamp(Math.max(above, below) > peak ? y + Math.sign(below - above) : y, -reach.y, reach.y);
    const next = climb < MOST_CLIMBS && (nextX !== x || nextY !== y) ? score(nextX, nextY) : peak;
    if (next <= peak) return { x: x + vertex(left, peak, right), y: y + vertex(above, peak, below) };
    [x, y, peak] = [nextX, nextY, next];
  }
}

/** Where the parabola through three neighbouring scores peaks, in cells from the middle one. */
function vertex(before: number, at: number, after: number): number {
  const curvature = 2 * at - before - after;
  return curvature > 0 ? clamp((after - before) / (2 * curvature), -0.5, 0.5) : 0;
}
