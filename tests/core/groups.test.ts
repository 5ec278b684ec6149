import { expect, it } from 'vitest';
import { parseFeatures } from '../../src/core/analysis/features.ts';
import { outlierParameters } from '../../src/core/analysis/outlier-parameters.ts';
import { segmentsOf } from '../../src/core/analysis/segments.ts';
import { groupsAfterEdit } from '../../src/core/behaviour/follow-edits.ts';
import { detectGroups } from '../../src/core/behaviour/groups/detect.ts';
import { CORRECTIONS, correctedGroups } from '../../src/core/behaviour/groups/grouping.ts';
import { groupsText, readGroups } from '../../src/core/formats/groups-file.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { mean } from '../../src/core/statistics.ts';
import { trackFromRows } from '../../src/core/trajectories/recording.ts';
import { hasDatasets } from '../support/datasets.ts';
import { pairF1, scenesWithGroups } from '../support/published-groups.ts';

const line = (id: string, y: number, from = 0, to = 20) =>
  trackFromRows(id, [
    [0, from, y],
    [20, to, y],
  ]);

it('finds those who walk abreast, and not those who stand, meet, overtake or drive together', () => {
  const tracks = [
    ...[0, 0.8, 1.6].map((y, i) => line(`abreast ${i}`, y)),
    line('oncoming', -0.8, 20, 0),
    ...[line('stands', 10, 0, 0), line('stands too', 10.6, 0, 0)],
    ...[line('slow', 20, 5, 15), line('fast', 20.6, -5, 25)],
    ...[30, 31].map((y) => ({ ...line(`car ${y}`, y), kind: 'car' })),
  ];
  expect(detectGroups(tracks)).toEqual([['abreast 0', 'abreast 1', 'abreast 2']]);
});

it('keeps a pair through a long pause, and copes with no tracks and with endless ones', () => {
  const paused = (id: string, y: number) =>
    trackFromRows(id, [
      [0, 0, y],
      [5, 6, y],
      [200, 6, y],
      [205, 12, y],
    ]);
  expect(detectGroups([paused('a', 0), paused('b', 0.7)])).toEqual([['a', 'b']]);
  expect(detectGroups([])).toEqual([]);
  expect(
    detectGroups([
      trackFromRows('a', [
        [0, 0, 0],
        [1e12, 1, 1],
      ]),
    ]),
  ).toEqual([]);
});

it('keeps corrections whatever is detected later', () => {
  const everyone = new Set('123456');
  const found = [
    ['1', '2'],
    ['3', '4', '5'],
  ];
  const fixed = CORRECTIONS.remove(CORRECTIONS.join([], ['2', '6'], found), ['3']);
  expect(correctedGroups(found, fixed, everyone)).toEqual([
    ['1', '2', '6'],
    ['4', '5'],
  ]);
  expect(correctedGroups([['1', '3', '4']], fixed, everyone)).toEqual([['1', '2', '6']]);
  expect(correctedGroups(found, CORRECTIONS.dissolve([], ['4'], found), everyone)).toEqual([['1', '2']]);
});

it('hands a place in a group to whom a person is joined, and forgets a deleted id', () => {
  expect(groupsAfterEdit([['1', '2', '3'], ['4']], [{ from: '2', to: '9', frame: 0 }], ['2', '4'])).toEqual([
    ['1', '9', '3'],
  ]);
});

it('reads back the groups that it writes', () => {
  const groups = [
    ['#1', 'Ann Lee', 'a,"b"'],
    ['4', '5'],
  ];
  expect(readGroups(groupsText(groups), new Set(groups.flat())).groups).toEqual(groups);
});

it('lets the debugger measure the distance to a companion, not to a nearer stranger', () => {
  const recording = { tracks: [line('a', 0), line('stranger', 0.5), line('b', 2)], groups: [['a', 'b']] };
  const settings = resolveSettings(outlierParameters, { whole: true });
  const segments = segmentsOf(recording, parseFeatures('companion-distance'), settings, noProgress);
  expect(segments.map(({ values }) => values[0])).toEqual([2, NaN, 2]);
});

it.skipIf(!hasDatasets)('agrees with the published groups', () => {
  expect(mean(scenesWithGroups().map(({ tracks, groups }) => pairF1(detectGroups(tracks), groups)))).toBeGreaterThan(
    0.85,
  );
});
