import type { SolvedCalibration } from '../calibration/solve.ts';
import type { Circle, Obstacle } from '../geometry/obstacle.ts';
import { distance, type Point } from '../geometry/point.ts';
import { mean } from '../statistics.ts';

/**
 * An obstacle drawn in pixels of the floor, in metres. Corners beyond the horizon are left out, and a wall breaks
 * there. Sides stay straight on the ground, as real walls do under a lens that bends them.
 */
export function groundObstacles(drawn: Obstacle, { floorToGround }: SolvedCalibration): Obstacle[] {
  if (drawn.shape === 'circle') return groundCircle(drawn, floorToGround);
  const chains: Point[][] = [[]];
  for (const corner of drawn.points.map(floorToGround)) {
    if (corner) chains[chains.length - 1].push(corner);
    else if (drawn.shape === 'wall') chains.push([]);
  }
  const fewest = drawn.shape === 'wall' ? 2 : 3;
  return chains.filter((points) => points.length >= fewest).map((points) => ({ ...drawn, points }));
}

/**
 * A round thing on the floor looks like a flat ellipse, and a circle drawn over it matches its width. So the radius
 * is measured the way that perspective does not shorten: the way in which a pixel covers the least ground.
 */
function groundCircle(drawn: Circle, floorToGround: SolvedCalibration['floorToGround']): Circle[] {
  const centre = floorToGround(drawn.centre);
  if (!centre) return [];
  const reach = (angle: number): number => {
    const { x, y } = drawn.centre;
    const rim = floorToGround({ x: x + drawn.radius * Math.cos(angle), y: y + drawn.radius * Math.sin(angle) });
    return rim ? distance(rim, centre) : Infinity;
  };
  const angles = Array.from({ length: 36 }, (_, index) => (index * Math.PI) / 36);
  const radius = Math.min(...angles.map((angle) => mean([reach(angle), reach(angle + Math.PI)])));
  return radius > 0 && Number.isFinite(radius) ? [{ ...drawn, centre, radius }] : [];
}
