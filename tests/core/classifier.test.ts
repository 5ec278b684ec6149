import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PAPER_LOOK } from '../../src/core/analysis/compare/plots/svg.ts';
import { growForest, importances } from '../../src/core/analysis/forest/forest.ts';
import { DEFAULT_BEHAVIOURS } from '../../src/core/behaviour/behaviours.ts';
import { classify, type Scene } from '../../src/core/behaviour/classifier/classify.ts';
import { examplesOf } from '../../src/core/behaviour/classifier/examples.ts';
import { FEATURES } from '../../src/core/behaviour/classifier/features.ts';
import { mixFigures } from '../../src/core/behaviour/classifier/mix-figures.ts';
import { mixesOf } from '../../src/core/behaviour/classifier/mix.ts';
import { classifierParameters } from '../../src/core/behaviour/classifier/parameters.ts';
import { reportSheets } from '../../src/core/behaviour/classifier/report.ts';
import { pendingSuggestions } from '../../src/core/behaviour/classifier/review.ts';
import { passagesOf, type Segment, sharedTime } from '../../src/core/behaviour/classifier/segments.ts';
import { foldsOf, scoresOf } from '../../src/core/behaviour/classifier/validation.ts';
import type { Tag } from '../../src/core/behaviour/tag.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { seededRandom } from '../../src/core/random.ts';
import { taggedStreet } from '../../src/core/sample/street.ts';
import { mean } from '../../src/core/statistics.ts';
import { type Row, type Track, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { hasDatasets } from '../support/datasets.ts';
import { companyF1, companyScenes } from '../support/published-company.ts';

const settings = resolveSettings(classifierParameters, { trees: 30 });
const SIX = DEFAULT_BEHAVIOURS.map(({ name }) => name);
const passages = (...tracks: Track[]) => passagesOf(tracks, settings, noProgress);
const valuesOf = ({ values }: Segment) =>
  Object.fromEntries(FEATURES.map(({ label }, column) => [label, values[column]]));
const tag = (person: string, start: number, end: number, behaviour: string): Tag => ({ person, start, end, behaviour });
const track = (id: string, ...rows: Row[]) => trackFromRows(id, rows);
const line = (id: string, y: number, speed: number, seconds = 20) =>
  track(id, [0, 0, y], [seconds, speed * seconds, y]);
const sceneOf = (tracks: Track[], tags: Tag[] = [], id = 1): Scene => ({ id, name: `scene ${id}`, tracks, tags });
const run = (teachers: Scene[], target: Scene, behaviours = SIX) =>
  classify({ teachers, targets: [target], behaviours, settings }, noProgress);

const { recording, tags } = taggedStreet({ seed: 1, seconds: 300 });
const street = sceneOf(recording.tracks, tags);

describe('features', () => {
  test('are those worked out by hand for a change of pace and a right angle', () => {
    const [{ segments }] = passages(track('a', [0, 0, 0], [4, 4, 0], [8, 4, 8]));
    expect(segments.map(({ start }) => start)).toEqual([0, 1, 2, 3, 4]);
    expect(valuesOf(segments[4])).toMatchObject({
      'Speed, mean': 2,
      'Speed, deviation': 0,
      'Speed, mean so far': 1.5,
      'Speed, deviation so far': 0.5,
      'Turning, mean': 90 / 4,
      'Turning, mean so far': 90 / 8,
      'Nearest person, mean': 5,
      'Walked together': 0,
    });
  });

  test('tell a companion from someone who comes the other way', () => {
    const [a, , stranger] = passages(line('a', 0, 1), line('b', 0.75, 1), track('c', [0, 20, -1], [20, 0, -1]));
    expect(valuesOf(a.segments[0])).toMatchObject({ 'Nearest person, mean': 0.75, 'Walked together': 20 });
    expect([a.partner, stranger.partner, valuesOf(stranger.segments[8])['Walked together']]).toEqual([
      'b',
      undefined,
      0,
    ]);
  });
});

describe('examples', () => {
  const labels = (...some: Tag[]) =>
    examplesOf(passages(line('a', 0, 1, 12)), some, 0).map(({ behaviours }) => behaviours.join('+'));

  test('leave out untagged time, and take the shorter of two tags, or both of one length', () => {
    expect(labels(tag('a', 0, 3, 'x'))).toEqual(['x', 'x']);
    expect(labels(tag('a', 0, 12, 'x'), tag('a', 8, 12, 'y')).join('')).toBe('xxxxxxyyy');
    expect(new Set(labels(tag('a', 0, 12, 'x'), tag('a', 0, 12, 'y')))).toEqual(new Set(['x+y']));
  });

  test('of one person, or of two partners, are never on both sides of a test', () => {
    const examples = examplesOf(passages(...street.tracks), tags, 0);
    const folds = foldsOf(examples, 1);
    expect(folds.flatMap((fold) => fold.test)).toHaveLength(examples.length);
    const pairs = recording.groups.filter((ids) => ids.length === 2);
    for (const fold of folds) {
      const tested = new Set(fold.test.map(({ person }) => person));
      expect(fold.training.filter(({ person }) => tested.has(person))).toEqual([]);
      expect(pairs.filter(([a, b]) => tested.has(`0 ${a}`) !== tested.has(`0 ${b}`))).toEqual([]);
    }
  });

  test('that are too few, or of one behaviour, get a message that says what to add', () => {
    const tracks = [1, 1.1, 2, 2.1, 0.1].map((speed, n) => line(String(n), 10 * n, speed));
    const taught = (...names: string[]) =>
      sceneOf(
        tracks,
        names.map((name, n) => tag(String(n), 0, 20, name)),
      );
    const from = (scene: Scene) => run([scene], scene);
    expect(() => from(taught('Walk', 'Walk'))).toThrow(
      /Only "Walk" is tagged.*tag another behaviour on at least 2 people\./,
    );
    expect(() => from(taught('Walk', 'Walk', 'Walk Fast'))).toThrow(
      /too few examples.*tag "Walk Fast" on 1 more person/,
    );
    const { notes, targets } = from(taught('Walk', 'Walk', 'Walk Fast', 'Walk Fast', 'Wait'));
    expect(notes).toEqual([expect.stringMatching(/left out; tag "Wait" on 1 more person/)]);
    expect(targets[0].suggestions.map(({ behaviour }) => behaviour)).toEqual([
      'Walk',
      'Walk',
      'Walk Fast',
      'Walk Fast',
      'Walk',
    ]);
  });
});

test('precision, recall and F1 are those worked out by hand', () => {
  const [first] = scoresOf([
    [6, 2],
    [4, 8],
  ]);
  expect(first).toEqual({ precision: 0.6, recall: 0.75, f1: 2 / 3 });
});

test('importance goes to the feature that decides', () => {
  const random = seededRandom(1);
  const rows = Array.from({ length: 400 }, () => [random(), random(), 7]);
  const labels = rows.map((row) => Number(row[1] > 0.5));
  const shares = importances(growForest(rows, labels, { classes: 2, trees: 20, leastLeaf: 5, seed: 1 }), 3);
  expect(shares[1]).toBeGreaterThan(0.9);
  expect([shares[0] + shares[1], shares[2]]).toEqual([expect.closeTo(1), 0]);
});

test('the six synthetic behaviours overlap, yet are told apart on people and a street that were never seen', () => {
  const other = taggedStreet({ seed: 2, seconds: 120 });
  const { report, targets } = run([street], sceneOf(other.recording.tracks, other.tags, 2));
  const [kept, carried] = [report!.confusion, targets[0].againstTags!].map((counts) =>
    scoresOf(counts).map(({ f1 }) => f1),
  );
  expect(kept).toHaveLength(6);
  expect(Math.min(...kept)).toBeGreaterThan(0.75);
  expect(mean(kept)).toBeLessThan(0.95);
  expect(mean(carried)).toBeGreaterThan(0.75);
});

test('labels that only name a person cannot be learned, and the test says so', () => {
  const random = seededRandom(3);
  const arbitrary = sceneOf(
    street.tracks,
    street.tracks.map(({ id }) => tag(id, 0, 1000, random() < 0.5 ? '<b>' : '=x')),
  );
  const { report } = run([arbitrary], arbitrary, ['<b>', '=x']);
  expect(mean(scoresOf(report!.confusion).map(({ f1 }) => f1))).toBeLessThan(0.6);
  for (const plot of reportSheets(report!, undefined, () => '"><b>').flatMap(({ plots }) => plots))
    expect(plot.svg(PAPER_LOOK)).not.toMatch(/<b>|NaN/);
});

test('without tags the rules name the obvious cases, and the mixes add up by hand', () => {
  const tracks = [
    line('a', 0, 1.3),
    line('b', 10, 0.6),
    line('c', 20, 2),
    line('d', 30, 0),
    line('e', 40, 0),
    line('f', 41, 0),
    line('g', 50, 1.2),
    line('h', 50.7, 1.2),
  ];
  const { report, targets } = run([], sceneOf(tracks));
  expect(report).toBeUndefined();
  expect(targets[0].suggestions.map(({ behaviour }) => SIX.indexOf(behaviour))).toEqual([0, 1, 2, 3, 4, 4, 5, 5]);
  const mixes = mixesOf(
    { teachers: [], targets: [sceneOf(tracks), sceneOf(tracks.slice(0, 2), [], 2)], behaviours: SIX, settings },
    noProgress,
  );
  const { rows } = mixFigures(mixes).table;
  expect(rows[0]).toMatchObject(['Walk (%)', { value: 12.5 }, { value: 50 }]);
  expect(rows[6]).toMatchObject(['Difference (%)', '', { value: 75 }]);
});

test('real people in a run count as company, but not towards its mix', () => {
  const real = { ...line('real', 0.7, 1.2), population: 'recorded' };
  const targets = [sceneOf([real]), sceneOf([real, line('virtual', 0, 1.2)], [], 2)];
  const { sides, notes } = mixesOf({ teachers: [], targets, behaviours: SIX, settings }, noProgress);
  expect(sides).toMatchObject([
    { people: 1, seconds: [20, 0, 0, 0, 0, 0] },
    { people: 1, seconds: [0, 0, 0, 0, 0, 20] },
  ]);
  expect(notes).toEqual(['The mix of "scene 2" leaves out its 1 real person.']);
});

test('suggestions fill the time in which a person is seen, and no gap', () => {
  const gappy = track('a', [0.13, 0, 0], [9.2, 12, 0], [10, NaN, NaN], [15.4, 20, 0], [22, 28, 0], [40.9, 28, 0]);
  const { targets, notes } = run([], sceneOf([gappy, track('blink', [3, 9, 9])]));
  const [first, second, third] = targets[0].suggestions;
  expect([first.start, first.end, second.start, second.end, third.end]).toEqual([0.13, 9.2, 15.4, third.start, 40.9]);
  expect([third.behaviour, Math.abs(third.start - 22) < 2]).toEqual(['Wait', true]);
  expect(notes).toEqual([expect.stringMatching(/1 person seen for under a second/)]);
});

test('vehicles are left out, unless some are tagged', () => {
  const tracks = [1, 1.1, 8, 9].map((speed, n) => ({
    ...line(String(n), 10 * n, speed),
    kind: speed > 5 ? 'car' : undefined,
  }));
  const { targets, notes } = run([], sceneOf(tracks));
  expect([targets[0].suggestions.length, notes]).toEqual([2, [expect.stringMatching(/2 riders and vehicles/)]]);
  const taught = sceneOf(
    tracks,
    tracks.map(({ id, kind = 'Walk' }) => tag(id, 0, 20, kind)),
  );
  expect(run([taught], taught, ['Walk', 'car']).targets[0].suggestions).toHaveLength(4);
});

test('what is left to review never overlaps a tag or its own rejection, and the least certain is first', () => {
  const tags = fc.array(
    fc
      .tuple(fc.constantFrom('a', 'b'), fc.nat(30), fc.nat(15), fc.constantFrom('x', 'y'))
      .map(([person, start, length, name]) => tag(person, start, start + length + 1, name)),
    { maxLength: 6 },
  );
  fc.assert(
    fc.property(tags, tags, tags, (proposed, own, rejected) => {
      const queue = pendingSuggestions(
        proposed.map((one) => ({ ...one, confidence: one.end / 50 })),
        own,
        rejected,
      );
      const clashes = (one: Tag, other: Tag) => one.person === other.person && sharedTime(one, other) > 0;
      const isSettled = (one: Tag) =>
        [...own, ...rejected.filter(({ behaviour }) => behaviour === one.behaviour)].some((other) =>
          clashes(one, other),
        );
      expect(queue.filter(isSettled)).toEqual([]);
      expect(queue).toMatchObject(queue.toSorted((a, b) => a.confidence - b.confidence));
      for (const one of proposed.filter((one) => !isSettled(one)))
        expect(queue).toContainEqual(expect.objectContaining(one));
    }),
  );
});

test.skipIf(!hasDatasets)(
  'trained on three scenes, it finds who is in a published group in the fourth',
  () => {
    const scenes = companyScenes();
    for (const [index, scene] of scenes.entries())
      expect(
        Math.min(...Object.values(companyF1(scenes.toSpliced(index, 1), scene))),
        scene.name,
      ).toBeGreaterThanOrEqual(0.85);
  },
  60_000,
);
