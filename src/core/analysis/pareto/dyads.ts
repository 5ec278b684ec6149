import { seededRandom } from '../../random.ts';
import type { Examples } from '../detectors/detector.ts';
import { LineIndex } from '../detectors/line-index.ts';

/** Differences between pairs of segments, one dyad after another, with `size` criteria each. */
export interface Dyads {
  size: number;
  values: Float64Array;
}

/** Pairs of examples of two different people. */
export function countDyads({ people }: Examples): number {
  const pairs = (n: number): number => (n * (n - 1)) / 2;
  const own = [...Map.groupBy(people, (person) => person).values()];
  return own.reduce((left, { length }) => left - pairs(length), pairs(people.length));
}

/** All the dyads, or `most` different ones drawn evenly if there are more. The draw is the same each time. */
export function drawDyads(examples: Examples, most: number): Dyads {
  const { points, people } = examples;
  const size = points[0].length;
  let left = countDyads(examples);
  let wanted = Math.min(most, left);
  const values = new Float64Array(wanted * size);
  const random = seededRandom(1);
  const take = (a: number, b: number): void => {
    wanted--;
    for (let axis = 0; axis < size; axis++) values[wanted * size + axis] = Math.abs(points[a][axis] - points[b][axis]);
  };
  if (wanted > left / 10) {
    for (let a = 0; a < points.length; a++)
      for (let b = 0; b < a; b++) if (people[a] !== people[b] && random() * left-- < wanted) take(a, b);
  }
  // A small share is quicker to draw than to pick out of all pairs.
  const taken = new Set<number>();
  while (wanted > 0) {
    const [a, b] = [random(), random()].map((share) => Math.floor(share * points.length));
    if (a < b || people[a] === people[b] || taken.has(a * points.length + b)) continue;
    taken.add(a * points.length + b);
    take(a, b);
  }
  return { size, values };
}

/** Gives the function that pairs a point with its nearest examples by each criterion in turn. */
export function dyadMaker({ points, people }: Examples, ks: number[]): (point: Float64Array, person: number) => Dyads {
  const size = ks.length;
  const lines = ks.map(
    (_, axis) =>
      new LineIndex(
        points.map((point) => point[axis]),
        people,
      ),
  );
  return (point, person) => {
    const partners = lines.flatMap((line, axis) => line.nearest(point[axis], ks[axis], person));
    const values = new Float64Array(partners.length * size);
    for (let n = 0, at = 0; n < partners.length; n++) {
      const partner = points[partners[n]];
      for (let axis = 0; axis < size; axis++) values[at++] = Math.abs(point[axis] - partner[axis]);
    }
    return { size, values };
  };
}
