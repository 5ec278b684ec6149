import { describe, expect, test } from 'vitest';
import { detectors } from '../../src/core/analysis/detectors.ts';
import { explain, strangeShare, worstSegments } from '../../src/core/analysis/findings.ts';
import { floorMap, mapDifference } from '../../src/core/analysis/floor-map.ts';
import { outlierParameters } from '../../src/core/analysis/outlier-parameters.ts';
import { dyadPlane } from '../../src/core/analysis/pareto/dyad-plane.ts';
import { suggestFeatures } from '../../src/core/analysis/suggestions.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { normal, seededRandom } from '../../src/core/random.ts';
import { mean, median } from '../../src/core/statistics.ts';
import { boundsOf, endOf, positionAt, recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { crossingFlows, score, shortCurlyPath, strollers, traced } from '../support/outlier-scenes.ts';
import { detection, FAULT_NAMES, plantFaults } from '../support/planted-faults.ts';

const reference = strollers(60, 1);
const street = strollers(60, 2);
const METHODS = Object.keys(detectors);

test('real people who are mixed into a run are seen, but neither scored nor taken for the run', () => {
  const isReal = (track: number) => track % 3 === 0;
  const tracks = street.tracks.map((track, n) => (isReal(n) ? { ...track, population: 'recorded' } : track));
  const mixed = score(recordingOf(tracks), { reference });
  expect(mixed.segments).toEqual(score(street, { reference }).segments.filter(({ track }) => !isReal(track)));
  expect(mixed).toMatchObject({ unscored: 0, warnings: [expect.stringContaining('20 real people')] });
  expect(score(reference, { reference: recordingOf(tracks) }).examples.some(({ track }) => isReal(track))).toBe(false);
});

describe.each(METHODS)('%s', (method) => {
  test('a crowd like the reference looks calm', () => {
    const { segments } = score(street, { reference, method });
    expect(strangeShare(segments, 99)).toBeLessThan(0.06);
    expect(Math.abs(median(segments.map((segment) => segment.score)) - 50)).toBeLessThan(15);
  });

  test('planted faults rank first, and in strict order', () => {
    const { recording, planted } = plantFaults(street, FAULT_NAMES, 7);
    const { segments } = score(recording, { reference, method });
    expect(detection(segments, planted).area).toBeGreaterThan(0.95);
    expect(
      new Set(
        worstSegments(segments)
          .slice(0, 7)
          .map((segment) => segment.score.toFixed(10)),
      ).size,
    ).toBe(7);
  });

  test('equal people, a crowd of two and a crowd that stands give no NaN and no alarm', () => {
    const alike = (people: number, speed: number) =>
      recordingOf(Array.from({ length: people }, (_, n) => traced(String(n), 6, (t) => [speed * t + n / 7, 10 * n])));
    for (const crowd of [alike(30, 1.3), alike(2, 1.3), alike(30, 0)]) {
      const heatmap = score(crowd, { method, measures: 'everything' });
      expect(heatmap.segments.filter((segment) => !(segment.score < 50))).toEqual([]);
      expect(explain(heatmap, heatmap.segments[0], 'this crowd')).not.toMatch(/NaN|–/);
    }
  });
});

describe('odd people', () => {
  const random = seededRandom(1);
  const odd = [
    traced('stands', 20, () => [0, -1.2], { start: 10 }),
    traced('alone', 12, (t) => [1.3 * t + 0.1 * Math.sin(t), 90 + 0.15 * Math.sin(0.7 * t)]),
    traced('jitters', 20, () => [normal(random, 5, 0.007), normal(random, -1.2, 0.007)], { rate: 25 }),
    trackFromRows('one frame', [[30, 0, 0]]),
  ];
  const recording = recordingOf([...street.tracks, ...odd]);

  test.each([reference, undefined])('who stand, are alone or are seen once raise no alarm (%#)', (reference) => {
    const { segments, unscored } = score(recording, { reference });
    expect(unscored).toBe(1);
    expect(segments.filter(({ id, score }) => Number.isNaN(score) || (!Number(id) && score > 99))).toEqual([]);
  });

  test('an agent that never sets off is found on request', () => {
    expect(worstSegments(score(recording, { reference, settings: { standing: true } }).segments)[0].id).toBe('stands');
  });

  test('too few of them are refused', () => {
    expect(() => score(recordingOf([odd[3]]))).toThrow(/Nobody in the recording is seen for 0.8 s/);
    expect(() => score(street, { reference: recordingOf([odd[0]]) })).toThrow(/two or more people/);
  });
});

test('the sampling rate changes nothing that matters', () => {
  const [coarse, fine] = [2.5, 30].map(
    (rate) => score(strollers(60, 2, rate), { reference: strollers(60, 1, 2.5) }).segments,
  );
  expect(Math.max(...coarse.map((segment, n) => Math.abs(segment.score - fine[n].score)))).toBeLessThan(1);
});

test('a finding is explained, suggested, and shown where it is on the floor', () => {
  const { recording, planted } = plantFaults(street, ['shiver'], 1);
  const heatmap = score(recording, { reference });
  const [worst] = worstSegments(heatmap.segments);
  expect(explain(heatmap, worst, 'the reference')).toMatch(
    /^Shivers, wasting [\d.]+ m\/s on zigzags on average; 99% of the reference stays at 0 m\/s\.$/,
  );

  const area = boundsOf(street.tracks);
  const [after, before] = [heatmap, score(street, { reference })].map(({ segments }, n) =>
    floorMap([recording, street][n].tracks, segments, 99.9, area),
  );
  const { share, bounds, columns } = mapDifference(after, before);
  const [hottest, cell] = [share.indexOf(Math.max(...share)), (bounds.maxX - bounds.minX) / columns];
  const fault = positionAt(street.tracks[worst.track], planted[0].start + 1)!;
  expect(Math.abs(bounds.minX + cell * (hottest % columns) - fault.x)).toBeLessThan(4);
  expect(Math.abs(bounds.maxY - cell * Math.floor(hottest / columns) - fault.y)).toBeLessThan(1);

  const shivering = plantFaults(street, ['shiver'], 40).recording;
  const settings = resolveSettings(outlierParameters);
  expect(suggestFeatures({ recording: shivering, reference, settings }, noProgress)[0].feature.measure).toBe('shiver');
});

test('recordings that were tracked differently are warned of', () => {
  const noisy = plantFaults(strollers(60, 2, 2.5), ['shiver'], 60).recording;
  expect(score(noisy, { reference }).warnings).toEqual([expect.stringContaining('tracked in different ways')]);
  expect(score(street, { reference }).warnings).toEqual([]);
});

test('full PDA refuses more dyads than it can sort', () => {
  expect(() => score(strollers(90, 1), { method: 'pda', settings: { randomised: false } })).toThrow(
    /too many to sort; use randomised/,
  );
});

describe("the thesis's experiments", () => {
  test('figure 5.7: neither curvature nor length finds the short, curly path, and PDA does', () => {
    const { recording, reference } = shortCurlyPath();
    const judge = (method: string, measures: string) =>
      score(recording, { reference, method, measures, settings: { whole: true } });
    for (const measure of ['curvature:mean', 'displacement'])
      expect(judge('k-lpe', measure).segments[0].p).toBeGreaterThan(0.05);
    const heatmap = judge('pda', 'curvature:mean,displacement');
    expect(heatmap.segments.map((segment) => segment.score > 95)).toEqual([true, false, false]);
    // The plot shows the very dyads and fronts that gave the score.
    const depths = dyadPlane(heatmap, [0, 1])
      .dyadsOf(heatmap.segments[0])
      .map(({ depth }) => depth);
    expect(mean(depths)).toBeCloseTo(heatmap.segments[0].strangeness, 2);
  });

  test('figure 5.12: in crossing flows, the strange segments are in the congestion, and the strange agents are held up', () => {
    const crossing = crossingFlows();
    const choices = { method: 'k-lpe', measures: 'displacement:mean' };
    const { segments } = score(crossing, choices);
    const inTheMiddle = (some: typeof segments) =>
      mean(some.map(({ track, start }) => Number(Math.abs(positionAt(crossing.tracks[track], start + 2)!.x) < 5)));
    expect(inTheMiddle(segments)).toBeLessThan(0.5);
    expect(inTheMiddle(segments.filter((segment) => segment.score > 99))).toBeGreaterThan(0.8);

    const [worst] = worstSegments(score(crossing, { ...choices, settings: { whole: true } }).segments);
    expect(crossing.tracks.filter((track) => endOf(track) > worst.end + 0.4).length).toBeLessThan(20);
  });
});
