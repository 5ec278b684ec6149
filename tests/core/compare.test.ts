import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { countRuns, parseSeeds, parseVaried, rangesText } from '../../src/core/analysis/batches/design.ts';
import { compareRecordings } from '../../src/core/analysis/compare/comparison.ts';
import { detection } from '../../src/core/analysis/compare/detection.ts';
import { floorMaps } from '../../src/core/analysis/compare/floor-maps.ts';
import { checkLimits } from '../../src/core/analysis/compare/figures.ts';
import { flowThrough, parseFlowLine } from '../../src/core/analysis/compare/flow.ts';
import { compareParameters } from '../../src/core/analysis/compare/parameters.ts';
import { PAPER_LOOK } from '../../src/core/analysis/compare/plots/svg.ts';
import { reportHtml } from '../../src/core/analysis/compare/report.ts';
import { comparisonSheets, figuresTable } from '../../src/core/analysis/compare/sheets.ts';
import { speedByDensity } from '../../src/core/analysis/compare/speed-by-density.ts';
import { sampleCrowd } from '../../src/core/analysis/compare/strides.ts';
import { tableCsv } from '../../src/core/analysis/compare/table.ts';
import { classShares, growForest } from '../../src/core/analysis/forest/forest.ts';
import { areaUnderRoc } from '../../src/core/analysis/forest/roc.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { normal, seededRandom } from '../../src/core/random.ts';
import { pagParameters } from '../../src/core/simulation/pag/parameters.ts';
import { mean } from '../../src/core/statistics.ts';
import {
  boundsOf,
  positionAt,
  recordingOf,
  type Row,
  type Track,
  trackFromRows,
} from '../../src/core/trajectories/recording.ts';
import { weavingStreet } from '../support/weaving-street.ts';

const track = (id: number | string, ...rows: Row[]) => trackFromRows(String(id), rows);
const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));
const street = weavingStreet(60).tracks;

function compare(reference: Track[], other: Track[], settings = {}, name = 'other') {
  const request = {
    reference: { name: 'real', recording: recordingOf(reference) },
    others: [{ name, recording: recordingOf(other) }],
    settings: resolveSettings(compareParameters, settings),
  };
  return compareRecordings(request, noProgress);
}

/** The same paths with a row every `step` seconds, each moved by a normal error of `noise` metres. */
function retracked(tracks: Track[], step: number, noise = 0) {
  const random = seededRandom(5);
  return tracks.map((own) => {
    const rows = times(Math.round(14 / step) + 1, (i): Row => {
      const { x, y } = positionAt(own, own.t[0] + i * step)!;
      return [own.t[0] + i * step, normal(random, x, noise), normal(random, y, noise)];
    });
    return track(own.id, ...rows);
  });
}

describe('the forest', () => {
  const options = { classes: 2, trees: 40, leastLeaf: 5, seed: 1 };

  test('nears the best that is possible on two normal classes, one of them rare', () => {
    const random = seededRandom(1);
    const draw = (label: number) => [normal(random, label * Math.SQRT2), random(), random(), 7];
    const labels = times(3000, (i) => Number(i % 10 === 0));
    const forest = growForest(labels.map(draw), labels, { ...options, leastLeaf: 40 });
    const [negatives, positives] = [0, 1].map((label) => times(2000, () => classShares(forest, draw(label))[1]));
    // Means √2 deviations apart allow Φ(1).
    expect(Math.abs(areaUnderRoc(negatives, positives) - 0.8413)).toBeLessThan(0.03);
    expect(mean(positives.map((share) => Number(share > 0.5)))).toBeGreaterThan(0.6);
  });

  test('learns three classes that no one feature tells apart, the same for the same seed', () => {
    const random = seededRandom(2);
    const rows = times(1500, () => [random(), random()]);
    const labelOf = ([x, y]: number[]) => (Math.floor(3 * x) + Math.floor(3 * y)) % 3;
    const grow = (seed: number) => growForest(rows, rows.map(labelOf), { ...options, classes: 3, seed });
    const forest = grow(1);
    const unseen = times(500, () => [random(), random()]);
    expect(mean(unseen.map((row) => Number(classShares(forest, row)[labelOf(row)] > 0.5)))).toBeGreaterThan(0.93);
    expect(grow(1)).toEqual(forest);
    expect(grow(2)).not.toEqual(forest);
  });

  test('has the area under ROC that counting all pairs gives', () => {
    const scores = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 1 });
    fc.assert(
      fc.property(scores, scores, (negatives, positives) => {
        const wins = positives.flatMap((high) => negatives.map((low) => (Math.sign(high - low) + 1) / 2));
        expect(areaUnderRoc(negatives, positives)).toBeCloseTo(mean(wins), 12);
      }),
    );
  });

  test('cannot detect another sample of one crowd, and does detect a shiver', () => {
    expect(Math.abs(detection(weavingStreet(150, 2).tracks, weavingStreet(150, 3).tracks) - 0.5)).toBeLessThan(0.1);
    expect(detection(street, retracked(street, 0.2, 0.08))).toBeGreaterThan(0.98);
  });
});

describe('measures of a place', () => {
  test('spacing is what trying every pair gives', () => {
    const metres = fc.integer({ min: -8, max: 8 });
    fc.assert(
      fc.property(fc.array(fc.tuple(metres, metres), { minLength: 1 }), (places) => {
        const { walks } = sampleCrowd(places.map(([x, y], id) => track(id, [0, x, y], [0.8, x, y])));
        places.forEach(([x, y], own) => {
          const gaps = places.filter((_, other) => other !== own).map(([u, v]) => Math.hypot(u - x, v - y));
          expect(walks[own].strides[0].spacing).toBeCloseTo(Math.min(5, ...gaps), 12);
        });
      }),
    );
  });

  test('flow counts each person once, within the line and only while they are seen', () => {
    const line = { from: { x: 0, y: 0 }, to: { x: 2, y: 0 } };
    const file = times(5, (id) => track(id, [2 * id, 1, -1], [2 * id + 4, 1, 3]));
    expect(flowThrough(file, line)).toEqual({ times: [1, 3, 5, 7, 9], leftward: 5, rate: 0.5, specificRate: 0.25 });
    const odd = [
      track('beside', [0, 3, -1], [2, 3, 1]),
      track('touches', [0, 1, -1], [1, 1, 0], [2, 1, -1]),
      track('unseen', [0, 1, -1], [1, NaN, NaN], [2, 1, 1], [3, 1, 2]),
      track('waits on it and sways', [0, 1, 1], [1, 1, 0], [4, 1, 0], [5, 1, -1], [6, 1, 1]),
    ];
    expect(flowThrough(odd, line)).toMatchObject({ times: [4], leftward: 0, rate: NaN });
  });

  test('a map has the density and speed of a steady lane', () => {
    // Each of 10 people is in a cell of 1 m² for 0.8 s of the 44 s.
    const lane = times(10, (id) => track(id, [4 * id, 0, 0.5], [4 * id + 8, 10, 0.5]));
    const { density, speed } = floorMaps(lane, boundsOf(lane), 1);
    expect(density[4]).toBeCloseTo(8 / 44, 9);
    expect(speed[4]).toBeCloseTo(1.25, 9);
  });

  test('speed against density tells a slow trio from someone fast and alone', () => {
    const trio = times(3, (id) => track(id, [0, 0, id / 2], [20, 10, id / 2]));
    const points = speedByDensity([...trio, track('alone', [0, 0, 9], [20, 30, 9])], 1.5);
    expect(points).toMatchObject([
      { density: 0, median: expect.closeTo(1.5) },
      { density: expect.closeTo(2 / (Math.PI * 2.25)), median: expect.closeTo(0.5) },
    ]);
  });
});

describe('a comparison', () => {
  test('does not depend on the sampling rate', () => {
    const { sides, warnings, notes } = compare(street, retracked(street, 0.04));
    expect(sides[1].figures).toMatchObject({
      distance: expect.closeTo(0, 6),
      detection: expect.closeTo(0.5, 1),
      arrived: 1,
    });
    expect([...warnings, ...notes]).toEqual([]);
  });

  test('takes other ids, and ids that match by chance, as other people', () => {
    const renamed = compare(
      street,
      street.map((one) => ({ ...one, id: `agent ${one.id}` })),
    );
    expect(renamed.sides[1].figures).toMatchObject({ distance: 0, arrived: NaN });
    expect(renamed.notes).toEqual([expect.stringMatching(/arrivals and each person's travel time do not apply/)]);
    const other = weavingStreet(60, 2).tracks;
    expect(compare(street, other).sides[1].isMatched).toBe(false);
    expect(compare(street, other, { people: 'same' }).sides[1].figures.arrived).toBeLessThan(0.6);
  });

  test('says when real people walk in a run', () => {
    const mixed = street.map((one, index) => (index < 3 ? { ...one, population: 'recorded' } : one));
    expect(compare(street, mixed).notes).toEqual([expect.stringMatching(/include its 3 real people/)]);
  });

  test('warns of tracks that were made in different ways', () => {
    expect(compare(retracked(street, 2), retracked(street, 0.4, 0.03)).warnings).toEqual([
      expect.stringMatching(/"real" runs in straight lines between marks/),
    ]);
    expect(compare(retracked(street, 0.4, 0.15), retracked(street, 0.4, 0.02)).warnings).toEqual([
      expect.stringMatching(/"real" jitters far more/),
    ]);
  });

  test('of people who stand, go straight or are seen once says what does not apply, and draws no NaN', () => {
    const crowds = [
      street,
      [track(1, [0, 1, 1], [9, 1, 1])],
      [track(1, [3, 2, 2])],
      [track(1, [0, 900, 0], [8, 910, 0])],
    ];
    const line = { from: { x: 5, y: -9 }, to: { x: 5, y: 9 } };
    for (const [a, b] of crowds.flatMap((one) =>
      crowds.slice(1).flatMap((other) => [
        [one, other],
        [other, one],
      ]),
    )) {
      const comparison = compare(a, b);
      expect(comparison.notes).not.toEqual([]);
      const flows = [a, b].map((tracks) => flowThrough(tracks, line));
      expect(reportHtml(comparison, { line, flows })).not.toMatch(/NaN|Infinity|undefined/);
    }
  });

  test('refuses a limit or a line that cannot be meant', () => {
    expect(() => checkLimits([{ figure: 'beauty', kind: 'max', value: 1 }])).toThrow(/no figure "beauty"; choose from/);
    expect(() => checkLimits([{ figure: 'arrived', kind: 'min', value: 99 }])).toThrow(/give a share/);
    for (const text of ['1,1,1,1', '1,2,3', '1,2,3,x']) expect(() => parseFlowLine(text)).toThrow(/two different ends/);
  });

  test('keeps a name as text in the report, in pictures and in CSV', () => {
    const name = '=1+1 </title><script>"\'&\uffff';
    const comparison = compare(street, street, {}, name);
    expect(reportHtml(comparison)).not.toContain('<script');
    for (const plot of comparisonSheets(comparison).flatMap(({ plots }) => plots))
      expect(XMLValidator.validate(plot.svg(PAPER_LOOK))).toBe(true);
    expect(tableCsv(figuresTable(comparison))).toContain(`,"'=1+1 `);
  });
});

describe("a batch's design", () => {
  const vary = (key: string, values: string) => parseVaried(pagParameters, [{ key, values }]);

  test('reads the seeds that it writes', () => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(30), { minLength: 1 }), (seeds) => {
        const ascending = seeds.toSorted((a, b) => a - b);
        expect(parseSeeds(rangesText(ascending))).toEqual(ascending);
      }),
    );
  });

  test('reads lists and ranges, and refuses what cannot be run', () => {
    expect(vary('variety', '0:0.3:0.1, 0.30, 0.5')[0].values).toEqual([0, 0.1, 0.2, 0.3, 0.5]);
    expect(vary('companions', 'true,false')[0].values).toEqual([true, false]);
    expect(() => vary('variety', '0.1, 9')).toThrow(/variety cannot be "9"/);
    expect(() => vary('variety', '0:1:0')).toThrow(/first:last:step/);
    expect(() => vary('charm', '1')).toThrow(/no parameter "charm"/);
    for (const seeds of ['', '3-1', '1.5', '-1', '4294967296'])
      expect(() => parseSeeds(seeds)).toThrow(/seeds cannot be/);
    expect(() => parseSeeds('0-4000000000')).toThrow(/up to 10,000/);
    expect(() => countRuns({ seeds: parseSeeds('1-5000'), varied: vary('variety', '0,0.1,0.2') })).toThrow(
      /15,000 runs/,
    );
  });
});
