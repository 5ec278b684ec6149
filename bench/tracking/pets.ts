import { existsSync, readFileSync } from 'node:fs';
import { fitPlane } from '../../src/core/calibration/fit-plane.ts';
import { readGroundPoints } from '../../src/core/calibration/ground-points-file.ts';
import { project } from '../../src/core/geometry/homography.ts';
import type { Point } from '../../src/core/geometry/point.ts';
import { noProgress } from '../../src/core/progress.ts';
import { markOf } from '../../src/core/tracking/marked-box.ts';
import type { Footage } from '../../src/core/tracking/picture.ts';
import type { Placed } from '../../src/core/vision/sighting.ts';
import { openFootage } from '../../src/main/video/footage.ts';
import { indexVideo } from '../../src/main/video/index-video.ts';
import { dataset, hasDatasets } from '../../tests/support/datasets.ts';
import { type MotScores, motScores } from './mot-scores.ts';

const CLIP = process.env.FOOTFALL_PETS_CLIP ?? '/usr/share/doc/opencv-doc/examples/data/vtest.avi';
const TRUE_FPS = 7;
const SIZE = { width: 768, height: 576 };
const RADIUS_METRES = 1;

export const hasPets = hasDatasets && existsSync(CLIP) && existsSync(dataset('pets2009/gt.txt'));

export async function petsFootage(fps = TRUE_FPS): Promise<Footage> {
  return openFootage(CLIP, await indexVideo(CLIP, noProgress), fps);
}

/** Anton Milan's boxes, person by person, with the feet in metres. */
export function petsTruth(): (Placed & { feet: Point })[][] {
  const rows = readFileSync(dataset('pets2009/gt.txt'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(',').map(Number));
  return [...Map.groupBy(rows, (row) => row[1]).values()].map((person) =>
    person.map(([frame, , x, y, width, height, , groundX, groundY]) => ({
      frame: frame - 1,
      box: { x, y, width, height },
      feet: { x: groundX, y: groundY },
    })),
  );
}

export function petsScores(tracks: Placed[][], truth = petsTruth()): MotScores {
  const points = readGroundPoints(readFileSync(dataset('pets2009/ground-points.csv'), 'utf8'));
  const { homography } = fitPlane(points, undefined, SIZE);
  return motScores(
    truth.map((person) => new Map(person.map(({ frame, feet }) => [frame, feet]))),
    tracks.map((track) => new Map(track.map(({ frame, box }) => [frame, project(homography, markOf(box, 'feet'))]))),
    RADIUS_METRES,
  );
}
