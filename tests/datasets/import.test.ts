import { describe, expect, test } from 'vitest';
import { readGroups } from '../../src/core/formats/groups-file.ts';
import { readHomography } from '../../src/core/formats/homography-file.ts';
import { readWkt } from '../../src/core/formats/wkt.ts';
import { distance } from '../../src/core/geometry/point.ts';
import { positionAt } from '../../src/core/trajectories/recording.ts';
import { speedWarning, summariseRecording } from '../../src/core/trajectories/summary.ts';
import { readTracks } from '../../src/main/files/read-tracks.ts';
import { parseFile } from '../../src/main/files/read-text.ts';
import { dataset, hasDatasets } from '../support/datasets.ts';
import { readDataset } from '../support/read-dataset.ts';

const ucyFacts = () => ({ homography: parseFile(dataset('ucy/H.txt'), readHomography) });

describe.skipIf(!hasDatasets)('published recordings', () => {
  test.each([
    ['ucy/zara01/annotation.vsp', 'H', 148, undefined, 1.15],
    ['ucy/zara02/annotation.vsp', 'H', 204, undefined, 1.01],
    ['ucy/students03/annotation.vsp', 'H', 434, undefined, 0.72],
    // NumPy gives 0.954 over 0.4 s steps; the often quoted 0.92 is the median between control points.
    ['ucy/flock/annotation.vsp', { unit: 'm' }, 24, undefined, 0.954],
    ['eth/seq_eth/obsmat.txt', {}, 360, 8908, 1.47],
    ['eth/seq_hotel/obsmat.txt', {}, 390, 6544, 1.27],
    ['social-gan/biwi_eth.txt', { fps: 15 }, 360, 5492, undefined],
    ['social-gan/biwi_hotel.txt', { fps: 25 }, 389, 6543, 1.27],
    ['social-gan/crowds_zara01.txt', { fps: 25 }, 148, 5153, 1.15],
    ['social-gan/crowds_zara02.txt', { fps: 25 }, 204, 9722, 1.01],
    ['social-gan/students003.txt', { fps: 25 }, 434, 17953, 0.72],
    ['juelich/040_c_56_h-.txt', {}, 75, 63110, undefined],
    ['juelich/bi_corr_400_b_03.txt', {}, 480, 120790, undefined],
    ['juelich/traj_UNI_CORR_500_01.txt', { unit: 'm' }, 148, 25536, undefined],
    ['juelich/uo-050-180-180.txt', { unit: 'cm', fps: 16 }, 61, 9712, undefined],
  ] as const)('%s has its published counts and speed', (path, facts, people, rows, speed) => {
    const summary = summariseRecording(readDataset(path, facts === 'H' ? ucyFacts() : facts));
    expect(summary.people).toBe(people);
    if (rows) expect(summary.rows).toBe(rows);
    if (speed) expect(Math.abs(summary.medianSpeed! - speed)).toBeLessThan(0.01);
    expect(summary.medianSpeed).toBeLessThan(2);
  });

  test.each([
    ['trajnet/sample.ndjson', {}, { people: 2, start: 9.6 }],
    ['simulators/jupedsim.sqlite', {}, { people: 30, rows: 8083, obstacles: 1 }],
    // 470 footsteps, and everyone's last end.
    ['simulators/vadere.traj', {}, { people: 20, rows: 470 + 20 }],
    ['sdd/gates4/annotations.txt', { scale: 0.04412 }, { people: 110, kinds: { bus: 2, car: 2 } }],
    ['sdd/deathCircle4/annotations.txt', { scale: 0.03898 }, { people: 62, kinds: { cart: 20 } }],
    [
      'dut/intersection_04_ped.csv',
      { morePath: dataset('dut/intersection_04_veh.csv') },
      { kinds: { walker: 113, car: 3 } },
    ],
    ['ngsim/us101.csv', {}, { kinds: { car: 22 }, end: 10 }],
    ['ngsim/lankershim.csv', { format: 'ngsim' }, { kinds: { car: 24 }, end: 4 }],
    ['pets2009/gt.txt', { fps: 7 }, { people: 19, rows: 4650, start: 0 }],
    ['eth/seq_eth/obsmat.txt', {}, { obstacles: 4, destinations: 4 }],
    ['eth/seq_hotel/obsmat.txt', { destinationsPath: false }, { obstacles: 4 + 3 }],
  ] as const)('%s is recognised, and has its published counts', (path, facts, counts) =>
    expect(readTracks({ path: dataset(path), ...facts })).toMatchObject({ summary: counts, warnings: [] }),
  );

  test('the zara01 splines agree with the Social-GAN file within 2 cm', () => {
    const splines = new Map(
      readDataset('ucy/zara01/annotation.vsp', ucyFacts()).tracks.map((track) => [track.id, track]),
    );
    const errors = readDataset('social-gan/crowds_zara01.txt', { fps: 25 }).tracks.flatMap(({ id, t, x, y }) =>
      [...t].flatMap((time, row) => {
        const position = positionAt(splines.get(id)!, time);
        return position ? [distance(position, { x: x[row], y: y[row] })] : [];
      }),
    );
    expect(errors.length).toBeGreaterThan(4900);
    expect(Math.max(...errors)).toBeLessThan(0.02);
  });

  test('students03 brings 7 walls and 33 circles', () => {
    const shapes = readDataset('ucy/students03/annotation.vsp', ucyFacts()).obstacles.map(({ shape }) => shape);
    expect(shapes).toEqual([...Array(7).fill('wall'), ...Array(33).fill('circle')]);
  });

  test('seq_eth at 25 frames/s draws a warning', () => {
    const { medianSpeed } = summariseRecording(readDataset('eth/seq_eth/obsmat.txt', { fps: 25 }));
    expect(speedWarning(medianSpeed)).toMatch(/2\.4\d* m\/s.*frame rate is too high/);
  });

  test.each([
    ['juelich/uo-050-180-180.txt', /frame rate and its unit/],
    ['juelich/traj_UNI_CORR_500_01.txt', /not state its unit/],
    ['social-gan/biwi_eth.txt', /not state its frame rate/],
    ['ucy/zara01/annotation.vsp', /--homography/],
  ])('%s is not read on a guess', (path, question) => expect(() => readDataset(path)).toThrow(question));

  test('groups and floors are read', () => {
    const ids = new Set(readDataset('eth/seq_eth/obsmat.txt').tracks.map(({ id }) => id));
    expect(parseFile(dataset('eth/seq_eth/groups.txt'), (text) => readGroups(text, ids)).groups[1]).toEqual([
      '6',
      '3',
      '2',
    ]);
    const { floor, obstacles } = parseFile(dataset('juelich/040_c_56_h-.wkt'), readWkt);
    expect([floor.length, floor[0].length, obstacles.length]).toEqual([1, 4, 2]);
  });
});
