import { Zone } from '../../geometry/area.ts';
import type { Obstacle } from '../../geometry/obstacle.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { signedArea } from '../../geometry/rings.ts';
import type { Plan } from '../../scenario/plan.ts';
import type { Curve } from './curves.ts';

const FLOOR_LAYER = /^(floors?|walkable([ _-]?areas?)?)$/i;
/** Metres of area ÷ perimeter: a 2 m pillar, or a wall 1 m thick. */
const THIN = 0.5;

/** Decides what each curve stands for. A drawing does not say which side of an outline is solid. */
export function groundOf(drawn: Curve[]): Plan {
  const curves = chained(drawn.map(tidied).filter(({ points }) => points.length > 1)).map(closed);
  const outlines = curves
    .filter(({ isClosed }) => isClosed)
    .map((curve) => ({ curve, zone: new Zone({ shape: 'polygon', points: curve.points }) }));
  const zones = new Map(outlines.map(({ curve, zone }) => [curve, zone]));
  const holds = (outer: Curve, zone: Zone, inner: Curve): boolean =>
    outer !== inner && inner.points.every((point) => zone.contains(point));
  const isFloorLayer = ({ layer }: Curve): boolean => FLOOR_LAYER.test(layer);

  const floor: Point[][] = [];
  const obstacles: Obstacle[] = [];
  for (const curve of curves) {
    const { points, circle } = curve;
    const zone = zones.get(curve);
    const around = zone ? outlines.filter((outer) => holds(outer.curve, outer.zone, curve)) : [];
    if (!zone) obstacles.push({ shape: 'wall', points });
    else if (isFloorLayer(curve) && !around.some((outer) => isFloorLayer(outer.curve))) floor.push(points);
    else if (
      (around.length > 0 || isThin(points)) &&
      !curves.some((inner) => holds(curve, zone, inner)) &&
      !isLining(curve, around)
    ) {
      obstacles.push(circle ? { shape: 'circle', ...circle } : { shape: 'polygon', points });
    } else obstacles.push({ shape: 'wall', points: [...points, points[0]] });
  }
  return { floor, obstacles };
}

/** The inner face of an outer wall that is drawn with two lines: it fills most of the outline around it. */
function isLining({ points }: Curve, around: { curve: Curve }[]): boolean {
  return !isThin(points) && around.some(({ curve }) => Math.abs(signedArea(points) / signedArea(curve.points)) > 0.5);
}

function isThin(ring: Point[]): boolean {
  const perimeter = ring.reduce((sum, point, i) => sum + distance(point, ring[(i + 1) % ring.length]), 0);
  return Math.abs(signedArea(ring)) / perimeter <= THIN + 1e-9;
}

/** To a tenth of a millimetre, so that ends which were drawn to meet do meet. */
function tidied(curve: Curve): Curve {
  const round = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;
  const rounded = curve.points.map(({ x, y }) => ({ x: round(x), y: round(y) }));
  return { ...curve, points: rounded.filter((point, i) => i === 0 || distance(point, rounded[i - 1]) > 0) };
}

/** Joins each open curve to the one before it, if it goes on from there. */
function chained(curves: Curve[]): Curve[] {
  const chains: Curve[] = [];
  for (const curve of curves) {
    const last = chains.at(-1);
    const isOpen = last && !last.isClosed && !curve.isClosed && !endsMeet(last.points);
    if (isOpen && last.layer === curve.layer && distance(last.points[last.points.length - 1], curve.points[0]) === 0) {
      last.points.push(...curve.points.slice(1));
    } else chains.push(curve);
  }
  return chains;
}

function closed(curve: Curve): Curve {
  const points = endsMeet(curve.points) ? curve.points.slice(1) : curve.points;
  const isClosed = (curve.isClosed || points !== curve.points) && points.length > 2;
  return { ...curve, points: isClosed ? points : curve.points, isClosed };
}

function endsMeet(points: Point[]): boolean {
  return distance(points[0], points[points.length - 1]) === 0;
}
