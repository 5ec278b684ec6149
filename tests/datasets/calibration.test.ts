import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Calibration } from '../../src/core/calibration/calibration.ts';
import { readGroundPoints } from '../../src/core/calibration/ground-points-file.ts';
import { solveCalibration } from '../../src/core/calibration/solve.ts';
import { readBoxes, writeBoxes } from '../../src/core/formats/boxes/registry.ts';
import { distance } from '../../src/core/geometry/point.ts';
import { mean } from '../../src/core/statistics.ts';
import { suspiciousPlaces } from '../../src/core/tracking/review/suspicious-places.ts';
import { trackedRecording } from '../../src/core/tracking/tracked-recording.ts';
import { positionAt } from '../../src/core/trajectories/recording.ts';
import { dataset, hasDatasets } from '../support/datasets.ts';

const text = (path: string) => readFileSync(dataset(path), 'utf8');
const rows = (path: string) =>
  text(path)
    .trim()
    .split('\n')
    .map((line) =>
      line
        .trim()
        .split(/[\s,]+/)
        .map(Number),
    );

describe.skipIf(!hasDatasets)('PETS 2009', () => {
  const times = Array.from({ length: 795 }, (_, frame) => frame / 7);
  const video = { name: 'PETS', size: { width: 768, height: 576 }, times, marking: 'feet' } as const;
  const truth = () => readBoxes(text('pets2009/gt.txt'), video);
  const surveyed = (): Calibration => ({
    method: 'points',
    points: readGroundPoints(text('pets2009/ground-points.csv')),
  });

  it.each([
    [undefined, 0.06],
    ['fit', 0.02],
  ] as const)('places the true feet with lens %s within %f m', (lens, limit) => {
    const { tracks } = trackedRecording({
      ...video,
      people: truth(),
      obstacles: [],
      calibration: { ...surveyed(), lens },
    });
    const errors = rows('pets2009/gt.txt').map(([frame, id, , , , , , x, y]) =>
      distance(
        positionAt(
          tracks.find((track) => track.id === String(id))!,
          times[frame - 1],
        )!,
        { x, y },
      ),
    );
    expect([tracks.length, errors.length]).toEqual([19, 4650]);
    expect(mean(errors)).toBeLessThan(limit);
  });

  it('raises few false alarms', () => {
    for (const calibration of [undefined, surveyed()]) {
      expect(suspiciousPlaces({ ...video, people: truth(), calibration }).length).toBeLessThanOrEqual(2);
    }
  });

  it('keeps every box through CVAT and back to MOT', () => {
    const returned = readBoxes(writeBoxes(truth(), video, 'cvat'), video);
    const boxes = (mot: string) =>
      mot
        .trim()
        .split('\n')
        .map((line) => line.split(',', 6).map(Number).join())
        .sort();
    expect(boxes(writeBoxes(returned, video, 'mot'))).toEqual(boxes(text('pets2009/gt.txt')));
  });
});

it.skipIf(!hasDatasets)('puts the people of ETH inside the picture with its row-first matrix', () => {
  const matrix = rows('eth/seq_eth/H.txt').flat();
  const { toPixel } = solveCalibration({ method: 'matrix', matrix, rowFirst: true }, { width: 640, height: 480 });
  const pixels = rows('eth/seq_eth/obsmat.txt').map(([, , x, , y]) => toPixel({ x, y })!);
  expect(mean(pixels.map(({ x, y }) => Number(x >= 0 && x <= 640 && y >= 0 && y <= 480)))).toBeGreaterThan(0.99);
});
