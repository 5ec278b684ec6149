import { roundStep } from '../../drawing/plan.ts';
import { footOn } from '../../geometry/barrier.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { pointAt } from '../../geometry/rings.ts';
import { tidy } from '../presets/preset.ts';
import type { Edge, PlanIndex } from './plan-index.ts';

export interface Snap {
  point: Point;
  to: 'corner' | 'edge' | 'grid' | 'angle' | 'nothing';
}

export interface SnapRequest {
  /** Metres in one screen pixel. */
  pixel: number;
  /** Ids of what is being moved, which must not stick to where it was. */
  ignored?: ReadonlySet<string>;
  /** Corners that are not in the plan yet. */
  corners?: readonly Point[];
  /** Keeps the direction from this point to a multiple of 15°. */
  angleFrom?: Point;
}

/** Screen pixels. */
const CORNER_REACH = 9;
const EDGE_REACH = 6;
const FINEST_GRID = 7;
const ANGLE_STEP = Math.PI / 12;

/** Metres between the points of the grid at this zoom. It divides a metre or is a whole number of them. */
export function gridStep(pixel: number): number {
  const step = Math.max(0.01, roundStep(FINEST_GRID * pixel));
  // Fifths would leave out the halves, which plans are full of.
  return step.toExponential().startsWith('2') ? step * (step < 1 ? 1.25 : 0.5) : step;
}

export function onGrid({ x, y }: Point, pixel: number): Point {
  const step = gridStep(pixel);
  return tidy(Math.round(x / step) * step, Math.round(y / step) * step);
}

/** A corner if one is near, or else an edge, or else the grid. */
export function snap(point: Point, index: PlanIndex, { pixel, ignored, corners = [], angleFrom }: SnapRequest): Snap {
  if (angleFrom) {
    const angle = Math.round(Math.atan2(point.y - angleFrom.y, point.x - angleFrom.x) / ANGLE_STEP) * ANGLE_STEP;
    const { x, y } = pointAt(angleFrom, onGrid({ x: distance(point, angleFrom), y: 0 }, pixel).x, angle);
    return { point: tidy(x, y), to: 'angle' };
  }
  const edges = index
    .edgesNear(point, CORNER_REACH * pixel)
    .filter(({ owner, isCurved }) => !isCurved && owner.list !== 'agents' && !ignored?.has(owner.element.id));
  const [corner] = [...corners, ...edges.flatMap(({ a, b }: Edge) => [a, b])]
    .filter((candidate) => distance(candidate, point) <= CORNER_REACH * pixel)
    .sort((a, b) => distance(a, point) - distance(b, point));
  if (corner) return { point: tidy(corner.x, corner.y), to: 'corner' };
  const gridPoint = onGrid(point, pixel);
  if (!edges[0] || distance(footOn(edges[0], point), point) > EDGE_REACH * pixel)
    return { point: gridPoint, to: 'grid' };
  const { x, y } = footOn(edges[0], gridPoint);
  return { point: tidy(x, y), to: 'edge' };
}
