import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { footfall, footfallJson } from '../support/footfall.ts';
import { strollers, tracksCsv } from '../support/outlier-scenes.ts';
import { detection, FAULT_NAMES, plantFaults } from '../support/planted-faults.ts';
import { scratchFolder } from '../support/scratch.ts';

const folder = scratchFolder();
const project = join(folder, 'street.footfall');
const { recording, planted } = plantFaults(strollers(40, 2), FAULT_NAMES, 7);
const judged = ['outliers', project, 'faulty', '--reference', 'real'];

beforeAll(() => {
  for (const [name, crowd] of Object.entries({ real: strollers(40, 1), faulty: recording })) {
    writeFileSync(join(folder, 'tracks.csv'), tracksCsv(crowd));
    footfall('import', project, join(folder, 'tracks.csv'), '--as', name);
  }
});

test('writes the scores and the picture, and still fails past the limit', () => {
  const image = join(folder, 'map.png');
  const { status, stdout, stderr } = footfall(
    ...judged,
    '--scores',
    '-',
    '--image',
    image,
    '--floor-map',
    '--fail-above',
    '2',
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('over the limit of 2%')]);
  const [header, ...rows] = stdout.trim().split('\n');
  expect(header).toBe('id,start,end,score,measure');
  const segments = rows
    .map((row) => row.split(','))
    .map(([id, start, end, score]) => ({ id, start: +start, end: +end, score: +score }));
  expect(detection(segments, planted).area).toBeGreaterThanOrEqual(0.98);
  expect(readFileSync(image).subarray(1, 4).toString()).toBe('PNG');
});

test('k-LPE gives p-values, on suggested measures, within a limit', () => {
  const summary = footfallJson(
    ...judged,
    '--method',
    'k-lpe',
    '--measures',
    'suggested',
    '--set',
    'k=3',
    '--fail-above',
    '50',
  );
  expect(summary).toMatchObject({ passed: true, detector: { k: '3' }, measures: { length: 5 } });
  expect(summary.worst[0].p).toBe(0);
});

test('in reverse, the faults are what the real crowd lacks', () => {
  const { worst } = footfallJson(
    'outliers',
    project,
    'real',
    '--reference',
    'faulty',
    '--reverse',
    '--measures',
    'jerky,collisions',
  );
  expect(planted.map(({ id }) => id)).toContain(worst[0].id);
  expect(worst[0].why).toContain('99% of the run');
});

test.each([
  [['--reverse'], /choose another as the reference/],
  [['--measures', 'suggested'], /choose another recording as the reference/],
  [['--method', 'forest'], /choose from knn, k-lpe, svm, scalarized, pda/],
  [['--fail-above', '101'], /percentage from 0 to 100/],
])('%s is refused in one sentence', (args, message) => {
  expect(footfall('outliers', project, 'faulty', ...args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
