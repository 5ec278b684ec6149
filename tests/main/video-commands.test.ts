import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { beforeAll, expect, test } from 'vitest';
import { STREET_FILM, streetPixel } from '../../src/core/drawing/street-scene.ts';
import { readTrajectories } from '../../src/core/formats/read-trajectories.ts';
import { distance } from '../../src/core/geometry/point.ts';
import { positionAt, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { writeStreetVideo } from '../../src/main/pictures/street-video.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';

const folder = (process.env.FOOTFALL_HOME = scratchFolder());
const project = join(folder, 'p.footfall');
const clip = join(folder, '-é street.mp4');
const walker = trackFromRows('1', [
  [0, 6.5, 4],
  [5, 13.5, 4],
]);
const feetAt = (frame: number) => streetPixel(positionAt(walker, frame / STREET_FILM.fps)!);
const file = (name: string, content: string) => (writeFileSync(join(folder, name), content), join(folder, name));

beforeAll(async () => {
  await writeStreetVideo({ path: clip, tracks: [walker], span: { start: 0, end: 4.8 } }, () => undefined);
  footfallJson('video', project, clip, '--as', 'v');
});

test('follow prints a box for every frame up to --until, forward and backward', () => {
  for (const [from, until] of [
    [5, 40],
    [40, 20],
  ]) {
    const { x, y } = feetAt(from);
    const [header, ...lines] = footfall(
      'follow',
      project,
      'v',
      '--frame',
      `${from}`,
      `--box=${x - 16},${y - 100},32,100`,
      '--until',
      `${until}`,
    )
      .stdout.trim()
      .split('\n');
    const rows = lines.map((line) => line.split(',').map(Number));
    expect([header, rows.length, rows.at(-1)![0]]).toEqual([
      'frame,x,y,width,height,confidence',
      Math.abs(until - from) + 1,
      until,
    ]);
    for (const [frame, left, top, width, height] of rows)
      expect(distance({ x: left + width / 2, y: top + height }, feetAt(frame))).toBeLessThan(20);
  }
});

test('a calibrated video is a recording, and what was made from it goes out of date with the calibration', () => {
  const boxes = [0, 50].map(
    (frame) => `${frame + 1},7,${feetAt(frame).x - 15},${feetAt(frame).y - 100},30,100,1,-1,-1,-1\n`,
  );
  footfallJson('boxes', project, 'v', '--import', file('boxes.txt', boxes.join('')));
  expect(footfall('export', project, 'v', '-').stderr).toMatch(/still in pixels; calibrate/);

  const calibrate = (scale: number) => {
    const rows = [
      [8, 2],
      [12, 2],
      [12, 5],
      [8, 5],
    ].map(([x, y]) => `${streetPixel({ x, y }).x},${streetPixel({ x, y }).y},${x * scale},${y * scale}\n`);
    footfallJson('calibrate', project, 'v', '--points', file('points.csv', `u,v,x,y\n${rows.join('')}`));
    return positionAt(readTrajectories(footfall('export', project, 'v', '-').stdout).recording.tracks[0], 4)!;
  };
  expect(distance(calibrate(1), positionAt(walker, 4)!)).toBeLessThan(0.01);
  footfallJson('scenario', project, '--as', 's', '--replay', 'v');
  expect(calibrate(2).y).toBeCloseTo(8, 1);
  expect(footfallJson('info', project, 's').outOfDate).toBe('"v" has changed');
});

test('the overlay video has every frame, and differs where the person is marked', async () => {
  const overlay = join(folder, 'overlay.mp4');
  footfallJson('boxes', project, 'v', '--overlay', overlay);
  expect(footfallJson('video', project, overlay, '--as', 'overlay')).toMatchObject({
    frames: 60,
    width: 960,
    height: 540,
  });
  const pixelAtFeet = async (video: string) => {
    footfallJson('frame', project, video, '0', join(folder, 'frame.png'));
    const pen = createCanvas(960, 540).getContext('2d');
    pen.drawImage(await loadImage(readFileSync(join(folder, 'frame.png'))), 0, 0);
    return [...pen.getImageData(Math.round(feetAt(0).x), Math.round(feetAt(0).y), 1, 1).data];
  };
  const [plain, marked] = [await pixelAtFeet('v'), await pixelAtFeet('overlay')];
  expect(Math.hypot(...plain.map((value, channel) => value - marked[channel]))).toBeGreaterThan(50);
  expect(footfall('boxes', project, 'v', '--overlay', clip).stderr).toMatch(/the video itself/);
});

test('a video that was moved and renamed nearby is found again', () => {
  mkdirSync(join(folder, 'clips'));
  renameSync(clip, join(folder, 'clips/other name.mp4'));
  expect(footfallJson('frame', project, 'v', '25', join(folder, 'frame.png'))).toMatchObject({ time: 2, width: 960 });
});

test('a frame past the end and a file that is no video are refused', () => {
  expect(footfall('frame', project, 'v', '60', join(folder, 'frame.png'))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/0 to 59/),
  });
  expect(footfall('video', project, file('notes.mp4', 'not a video'), '--as', 'w')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/notes\.mp4/),
  });
});
