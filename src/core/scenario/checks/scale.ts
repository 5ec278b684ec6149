import { count } from '../../facts.ts';
import { boundsAround } from '../../geometry/area.ts';
import { distance } from '../../geometry/point.ts';
import { median } from '../../statistics.ts';
import { lastingLayout, planOf } from '../plan.ts';
import type { Check } from './problem.ts';

/** Metres. A real site may be this wide, or have walls this long, but hardly both. */
const WIDE = 500;
const LONG_WALL = 60;
/** Metres. As centimetres this would be 50 m, and as millimetres the smallest of buildings. */
const MILLIMETRE_WIDE = 5000;
/** Metres. No plan is this wide, however finely its curves are divided. */
const TOO_WIDE = 10_000;
const TOO_NARROW = 1;

export const wrongUnit: Check = ({ scenario, layout }) => {
  // Roads are long by nature, and are drawn in metres.
  const { floor, obstacles, roads } = scenario;
  const { barriers } = roads.length > 0 ? lastingLayout(planOf({ floor, obstacles })) : layout;
  if (barriers.length === 0) return [];
  const { minX, minY, maxX, maxY } = boundsAround(barriers.flatMap(({ a, b }) => [a, b]));
  const width = Math.max(maxX - minX, maxY - minY);
  const wall = median(barriers.map(({ a, b, radius }) => distance(a, b) + 2 * radius));
  const position = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
  if (width > TOO_WIDE || (width > WIDE && wall > LONG_WALL && (barriers.length > 4 || width >= MILLIMETRE_WIDE))) {
    const unit = width >= MILLIMETRE_WIDE ? 'millimetres' : 'millimetres or centimetres';
    const sentence = `The plan is ${count(Math.round(width))} m across, so it seems to be in ${unit}; import it again with its unit.`;
    return [{ severity: 'warning', sentence, position }];
  }
  if (width >= TOO_NARROW || scenario.floor.length === 0) return [];
  const sentence = `The plan is only ${width.toPrecision(2)} m across; import it again with the right unit.`;
  return [{ severity: 'warning', sentence, position }];
};
