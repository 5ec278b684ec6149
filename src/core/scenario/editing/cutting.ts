import { differenceD, FillRule } from 'clipper2-ts';
import { encloses } from '../../geometry/area.ts';
import { between, type Point } from '../../geometry/point.ts';
import { signedArea, unite } from '../../geometry/rings.ts';
import { InputError } from '../../input-error.ts';
import type { Scenario } from '../format.ts';
import { tidy } from '../presets/preset.ts';
import { directoryOf, type Listed, namer, withChanged, withoutElements, wordFor } from './elements.ts';
import { reshaped, shapeOf } from './figures.ts';
import { ringsOf, type Shape } from './shapes.ts';

/** m². A cut that takes less has only touched. */
const GRAZE = 1e-4;

/**
 * Takes the inside of `ring` out of the selected areas that it meets; if there are none, out of walls and obstacles,
 * which makes a door; and failing those, out of the floor, which makes a hole. What falls apart becomes several.
 */
export function withCut(scenario: Scenario, ring: Point[], selected: ReadonlySet<string>): Scenario {
  const layers: ((listed: Listed) => boolean)[] = [
    ({ element }) => 'area' in element && selected.has(element.id),
    ({ list }) => list === 'obstacles',
    ({ list }) => list === 'floor',
  ];
  for (const isInLayer of layers) {
    const remains = new Map<string, Shape[]>();
    for (const listed of [...directoryOf(scenario).values()].filter(isInLayer)) {
      const shape = shapeOf(listed);
      const pieces = shape && (shape.shape === 'wall' ? cutLine(shape.points, ring) : cutArea(ringsOf(shape), ring));
      if (pieces) remains.set(listed.element.id, pieces);
    }
    if (remains.size > 0) return withRemains(scenario, remains);
  }
  throw new InputError('There is nothing to cut there; draw over a wall, an obstacle, the floor or a selected area.');
}

function withRemains(scenario: Scenario, remains: Map<string, Shape[]>): Scenario {
  const nameFor = namer(scenario);
  const cut = withChanged(scenario, new Set(remains.keys()), (listed) =>
    (remains.get(listed.element.id) ?? []).map((shape, i) => ({
      ...reshaped(listed, shape),
      ...(i > 0 && nameFor(wordFor(listed))),
    })),
  );
  return withoutElements(cut, new Set([...remains].flatMap(([id, pieces]) => (pieces.length ? [] : [id]))));
}

/** Undefined if the ring takes nothing. */
function cutArea(rings: Point[][], ring: Point[]): Shape[] | undefined {
  if (rings.length === 0) return undefined;
  const size = (all: Point[][]): number => all.reduce((sum, one) => sum + signedArea(one), 0);
  const whole = unite([rings]);
  const left = differenceD(whole, [ring], FillRule.EvenOdd, 4);
  if (size(whole) - size(left) < GRAZE) return undefined;
  const tidied = left.map((one) => one.map(({ x, y }) => tidy(x, y)));
  const outlines = tidied.filter((one) => signedArea(one) > 0).sort((a, b) => signedArea(a) - signedArea(b));
  const holes = Map.groupBy(
    tidied.filter((one) => signedArea(one) < 0),
    (hole) =>
      outlines.find(
        (outline) => signedArea(outline) > -signedArea(hole) && encloses(outline, between(hole[0], hole[1], 0.5)),
      ),
  );
  return outlines.toReversed().map((points) => ({ shape: 'polygon', points, holes: holes.get(points) ?? [] }));
}

function cutLine(points: Point[], ring: Point[]): Shape[] | undefined {
  const pieces: Point[][] = [[]];
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    const crossings = ring.flatMap((c, side) => crossingShare(a, b, c, ring[(side + 1) % ring.length]) ?? []);
    const shares = [...new Set([0, 1, ...crossings])].sort((x, y) => x - y);
    for (let j = 1; j < shares.length; j++) {
      const piece = pieces[pieces.length - 1];
      const [from, to] = [shares[j - 1], shares[j]].map((share) => between(a, b, share));
      if (encloses(ring, between(from, to, 0.5))) pieces.push([]);
      else piece.push(...(piece.length ? [to] : [from, to]).map(({ x, y }) => tidy(x, y)));
    }
  }
  if (pieces.length === 1) return undefined;
  return pieces.filter((piece) => piece.length > 0).map((piece) => ({ shape: 'wall', points: piece }));
}

/** How far along a..b it crosses c..d. */
function crossingShare(a: Point, b: Point, c: Point, d: Point): number | undefined {
  const cross = (p: Point, q: Point, r: Point, s: Point): number =>
    (q.x - p.x) * (s.y - r.y) - (q.y - p.y) * (s.x - r.x);
  const [along, across] = [cross(a, c, c, d) / cross(a, b, c, d), cross(a, c, a, b) / cross(a, b, c, d)];
  return along > 0 && along < 1 && across >= 0 && across <= 1 ? along : undefined;
}
