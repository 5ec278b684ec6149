import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectors } from '../../src/core/analysis/detectors.ts';
import { connectingK } from '../../src/core/analysis/detectors/connectivity.ts';
import { NeighbourIndex, STRANGER } from '../../src/core/analysis/neighbour-index.ts';
import { depthAmong } from '../../src/core/analysis/pareto/depth.ts';
import { drawDyads } from '../../src/core/analysis/pareto/dyads.ts';
import { paretoFronts } from '../../src/core/analysis/pareto/fronts.ts';
import { percentile, pValue } from '../../src/core/analysis/percentile.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { normal, seededRandom } from '../../src/core/random.ts';
import { mean, sorted } from '../../src/core/statistics.ts';
import { python, scikitLearn } from '../support/outlier-peer.ts';

function cloud(count: number, seed: number, spread: number) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () =>
    Float64Array.from([1, 2, 0.5], (scale) => normal(random, 0, scale * spread)),
  );
}

/** Each point is a person of its own. */
function learn(method: string, points: Float64Array[], settings = {}, weights = [1, 1, 1]) {
  const people = [...points.keys()];
  const lesson = { points, people, weights, index: new NeighbourIndex(points, people) };
  const judge = detectors[method].learn(lesson, resolveSettings(detectors[method].parameters, settings), noProgress);
  return Object.assign((point: Float64Array) => judge.verdict(point, STRANGER).strangeness, judge);
}

describe('Pareto fronts', () => {
  const dominates = (a: number[], b: number[]) => a.every((v, n) => v <= b[n]) && a.some((v, n) => v < b[n]);
  /** Small whole numbers, so that there are many ties. */
  const sets = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.constantFrom(3, 1000)).chain(([size, max]) => {
    const dyad = fc.array(fc.nat(max), { minLength: size, maxLength: size });
    return fc.tuple(fc.array(dyad, { minLength: 1, maxLength: 120, size: 'max' }), fc.array(dyad));
  });

  test('fronts and depths are those of a brute-force sort', () => {
    fc.assert(
      fc.property(sets, ([known, asked]) => {
        const peeled: number[][] = [];
        for (let left = [...known.keys()]; left.length > 0; left = left.filter((n) => !peeled.at(-1)!.includes(n)))
          peeled.push(left.filter((n) => !left.some((other) => dominates(known[other], known[n]))));
        const dyads = { size: known[0].length, values: Float64Array.from(known.flat()) };
        const fronts = paretoFronts(dyads, noProgress);
        expect(fronts.map((front) => front.map((at) => at / dyads.size).sort((a, b) => a - b))).toEqual(peeled);

        const depthOf = depthAmong(dyads, fronts);
        for (const dyad of [...asked, ...known]) {
          const first = peeled.findIndex((front) => front.some((n) => dominates(dyad, known[n])));
          expect(depthOf(Float64Array.from(dyad), 0)).toBe((first < 0 ? peeled.length : first) + 1);
        }
      }),
    );
  });

  test('dyads are different pairs of different people', () => {
    // Each pair of powers of two has a difference of its own.
    const points = Array.from({ length: 40 }, (_, n) => Float64Array.of(2 ** n));
    const people = points.map((_, n) => n >> 1);
    const ofOnePerson = points.filter((_, n) => n % 2 === 0).map(([value]) => value);
    for (const [most, count] of [
      [20, 20],
      [500, 500],
      [Infinity, 760],
    ]) {
      const { values } = drawDyads({ points, people }, most);
      expect(new Set(values).size).toBe(count);
      expect(values.filter((value) => ofOnePerson.includes(value))).toHaveLength(0);
    }
  });
});

test('the index finds the nearest point of each of the k nearest other people', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 12 }), fc.integer({ min: 2, max: 60 }), (seed, k, crowd) => {
      const points = cloud(150, seed, 1);
      const people = points.map((_, n) => n % crowd);
      const away = (n: number) => Math.hypot(...points[n].map((value, axis) => value - points[0][axis]));
      const ranked = [...points.keys()].filter((n) => people[n] !== 0).sort((a, b) => away(a) - away(b));
      const expected = [...Map.groupBy(ranked, (n) => people[n]).values()].map(([first]) => first).slice(0, k);
      expect(new NeighbourIndex(points, people).nearest(points[0], k, 0).map(({ index }) => index)).toEqual(expected);
    }),
  );
});

test('k is the least that connects the graph of nearest neighbours', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const values = sorted(cloud(30, seed, 1).map(([value]) => value ** 3));
      const all = [...values.keys()];
      const ranked = all.map((n) =>
        all.toSorted((a, b) => Math.abs(values[a] - values[n]) - Math.abs(values[b] - values[n])),
      );
      const isConnected = (k: number) => {
        const reached = new Set([0]);
        for (const a of reached)
          for (const b of all) if (ranked[a].indexOf(b) <= k || ranked[b].indexOf(a) <= k) reached.add(b);
        return reached.size === all.length;
      };
      const k = connectingK(values);
      expect([isConnected(k - 1), isConnected(k)]).toEqual([false, true]);
    }),
  );
});

test.skipIf(!python)("the neighbour and SVM scores are scikit-learn's", () => {
  const [known, asked] = [cloud(300, 1, 1), cloud(80, 2, 1.6)];
  const { distances, sums } = scikitLearn(known, asked, 7, 0.2);
  const closeTo = (values: number[], digits: number) => values.map((value) => expect.closeTo(value, digits));
  const weighted = (row: number[]) => mean(row.map((d, n) => d / (n + 1))) / mean(row.map((_, n) => 1 / (n + 1)));
  expect(asked.map(learn('knn', known, { k: 7 }))).toEqual(closeTo(distances.map(mean), 9));
  expect(asked.map(learn('knn', known, { k: 7, distance: 'weighted' }))).toEqual(closeTo(distances.map(weighted), 9));
  const kth = closeTo(
    distances.map((row) => row[6]),
    9,
  );
  expect(asked.map(learn('knn', known, { k: 7, distance: 'kth' }))).toEqual(kth);
  expect(asked.map(learn('k-lpe', known, { k: 7 }))).toEqual(kth);
  // scikit-learn's weights sum to ν n, and ours to 1.
  const ours = asked.map(learn('svm', known, { nu: 0.2 })).map((strangeness) => 0.2 * 300 * Math.exp(-strangeness));
  expect(ours).toEqual(closeTo(sums, 2));
});

test('a scalarisation measures along the weighted sum, and a search gives convex weights', () => {
  const known = [Float64Array.of(0, 0, 0), Float64Array.of(4, 0, 8)];
  expect(learn('scalarized', known, { k: 1 }, [2, 1, 1])(Float64Array.of(1, 2, 2))).toBeCloseTo(1.5);
  const facts = Object.fromEntries(learn('scalarized', cloud(60, 1, 1), { search: true }).facts);
  expect(3 * mean(facts.Weights.split(',').map(Number))).toBeCloseTo(1, 1);
});

test('the SVM keeps far points in order', () => {
  const judge = learn('svm', cloud(50, 1, 1));
  expect(judge(Float64Array.of(900, 0, 0))).toBeGreaterThan(judge(Float64Array.of(800, 0, 0)));
});

test('percentiles rise strictly and stay below 100, and p-values follow equation 5.6', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { minLength: 2 }), fc.nat(60), (own, halves) => {
      const [scale, strangeness] = [sorted(own), halves / 2];
      expect(percentile(scale, strangeness)).toBeLessThan(percentile(scale, strangeness + 0.5));
      expect(percentile(scale, strangeness + 0.5)).toBeLessThan(100);
      expect(pValue(scale, strangeness)).toBeCloseTo(own.filter((value) => strangeness <= value).length / own.length);
    }),
  );
});
