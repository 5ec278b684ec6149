import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { STREET_FILM, streetPixel } from '../../src/core/drawing/street-scene.ts';
import { readTrajectories } from '../../src/core/formats/read-trajectories.ts';
import { distance } from '../../src/core/geometry/point.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { positionAt } from '../../src/core/trajectories/recording.ts';
import { writeStreetVideo } from '../../src/main/pictures/street-video.ts';
import { dataset, hasDatasets } from '../support/datasets.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';
import { h264, HEIGHT, makeClip, numberInImage, WIDTH } from '../video/numbered-clips.ts';
import { type App, expect, test } from './app.ts';

// The synthetic street is filmed by a pinhole camera, so every true position and pixel is known.
const { tracks } = syntheticStreet({ seed: 2, seconds: 120 });
const span = { start: 27, end: 41 };
const truthAt = (id: string, frame: number) =>
  positionAt(
    tracks.find((track) => track.id === id)!,
    span.start + frame / STREET_FILM.fps,
  );
/** Two people who are in full view from frame 60 to 100. */
const [first, second] = ['9', '12'];
const feet = (id: string, frame: number) => streetPixel(truthAt(id, frame)!);
const onVideo = { yUp: false };
let clip: string;

test.beforeAll(async () => {
  clip = join(scratchFolder(), 'street.mp4');
  await writeStreetVideo({ path: clip, tracks, span }, () => undefined);
});

async function openVideo(app: App, path: string) {
  await app.button(/Open a video/).click();
  await app.choose(path);
  await shown(app, 0);
}

const shown = (app: App, frame: number) =>
  expect(app.page.locator('[data-frame]')).toHaveAttribute('data-frame', String(frame));

/** The tree has a button of the same name until the project has closed. */
const reopen = (app: App) =>
  app.page
    .getByRole('region', { name: 'Recent projects' })
    .getByRole('button', { name: /^street/ })
    .click();

async function goTo(app: App, frame: number) {
  await app.page.getByLabel('Frame', { exact: true }).fill(String(frame));
  await app.page.keyboard.press('Enter');
  await shown(app, frame);
}

const exported = (app: App) =>
  readTrajectories(footfall('export', app.projectPath('street'), 'street', '-').stdout).recording;
const undoTitle = (app: App) => app.page.getByRole('button', { name: /^Undo/ });

test('open, calibrate, track, correct, undo, reopen and build a graph', async ({ app, page }) => {
  await openVideo(app, clip);

  // Four points on one line are refused with the reason; the painted bay then calibrates.
  await app.button('Calibrate').click();
  const points = [
    [8, 2],
    [12, 2],
    [10, 2],
    [14, 2],
    [12, 5],
    [8, 5],
  ];
  for (const [index, [x, y]] of points.entries()) {
    const pixel = streetPixel({ x, y });
    await app.clickAt(pixel.x, pixel.y, onVideo);
    await expect(page.getByLabel(`x of point ${index + 1}`)).toBeFocused();
    await page.keyboard.type(String(x));
    await page.keyboard.press('Tab');
    await page.keyboard.type(`${y}\n`);
    if (index === 3) await expect(app.inspector.getByRole('status')).toContainText(/line/);
  }
  await expect(app.inspector).toContainText(/Mean error\s*0\.0[012]\d m/);
  await expect(page.getByRole('application', { name: 'Second stage' })).toBeVisible();
  await app.inspect('calibration');

  // By hand, with auto-advance.
  await page.keyboard.press('m');
  await page.getByLabel('Auto-advance').fill('20');
  await page.getByLabel('Auto-advance').blur();
  await goTo(app, 60);
  for (const frame of [60, 80, 100]) {
    await shown(app, frame);
    await page.keyboard.down('Alt');
    await app.clickAt(feet(first, frame).x, feet(first, frame).y, onVideo);
    await page.keyboard.up('Alt');
  }
  const errorOf = (id: string, truth: string, frame: number) => {
    const track = exported(app).tracks.find((candidate) => candidate.id === id);
    const position = track && positionAt(track, frame / STREET_FILM.fps);
    return position ? distance(position, truthAt(truth, frame)!) : Infinity;
  };
  await expect.poll(() => errorOf('1', first, 100)).toBeLessThan(0.08);

  // A drag corrects, and undo takes it back.
  await goTo(app, 80);
  const mark = feet(first, 80);
  await app.dragBetween([mark.x, mark.y], [mark.x + 70, mark.y], onVideo);
  await expect.poll(() => errorOf('1', first, 80)).toBeGreaterThan(0.7);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => errorOf('1', first, 80)).toBeLessThan(0.08);

  // Assisted: one click on the body, and the tracker follows.
  await page.keyboard.press('n');
  await page.keyboard.press('a');
  await goTo(app, 60);
  const chest = streetPixel(truthAt(second, 60)!, 1.1);
  await app.clickAt(chest.x, chest.y, onVideo);
  await expect(undoTitle(app)).toHaveAccessibleName('Undo track person 2', { timeout: 90_000 });
  expect(errorOf('2', second, 100)).toBeLessThan(0.4);
  await goTo(app, 90);
  await app.inspect('tracking');
  // The click and all that it tracked are one step.
  await page.keyboard.press('ControlOrMeta+z');
  await expect(undoTitle(app)).toHaveAccessibleName('Undo mark person 1');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(undoTitle(app)).toHaveAccessibleName('Undo track person 2');

  // Correcting a tracked person keeps the corrected mark, and tracks again on both sides of it.
  await page.keyboard.press('ArrowUp');
  const markAt = (frame: number) => streetPixel(positionAt(exported(app).tracks[1], frame / STREET_FILM.fps)!);
  const [placed, tracked] = [markAt(60), markAt(90)];
  await app.dragBetween([tracked.x, tracked.y], [tracked.x + 9, tracked.y], onVideo);
  await expect.poll(() => markAt(90).x - tracked.x).toBeGreaterThan(7);
  await expect(app.inspector).not.toContainText('Tracking…');
  await expect(undoTitle(app)).toHaveAccessibleName('Undo track person 2');
  expect([markAt(60), markAt(90).x]).toEqual([placed, expect.closeTo(tracked.x + 9, -0.5)]);
  expect(errorOf('2', second, 75)).toBeLessThan(0.4);

  await app.command('Find people');
  await app.button('Accept all').click({ timeout: 120_000 });
  await page.keyboard.press('o');
  for (const x of [7, 13, 13]) await app.clickAt(streetPixel({ x, y: 8 }).x, streetPixel({ x, y: 8 }).y, onVideo);
  await expect(undoTitle(app)).toHaveAccessibleName('Undo add an obstacle');
  const before = exported(app);
  expect(before.tracks.length).toBeGreaterThan(4);

  await app.command('Close the project');
  await reopen(app);
  await shown(app, 0);
  expect(exported(app)).toEqual(before);
  await app.button('Build a graph from these tracks').click();
  await app.button('Build graph').click();
  await expect(app.inspector.getByRole('heading', { name: 'street graph' })).toBeVisible();
  expect(footfallJson('info', app.projectPath('street'), 'street graph').examples).toBeGreaterThan(100);
});

test('tracks can be made and mended from the keyboard alone', async ({ app, page }) => {
  await openVideo(app, clip);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const markAfter = async (frame: number, ...keys: string[]) => {
    await press(...keys);
    await shown(app, frame);
    await press('Enter');
  };
  const mot = join(app.home, 'tracks.txt');
  const spans = () => {
    if (footfall('boxes', app.projectPath('street'), 'street', '--export', mot).status) return {};
    const rows = readFileSync(mot, 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split(',').map(Number));
    return Object.fromEntries(
      Object.entries(Object.groupBy(rows, (row) => row[1])).map(([id, own]) => [
        id,
        [own![0][0] - 1, own!.at(-1)![0] - 1, own!.length],
      ]),
    );
  };

  await markAfter(0, 'm');
  await markAfter(10, 'PageDown', 'Shift+L');
  await press('ArrowRight', 'h');
  await markAfter(21, 'PageDown', 'Shift+L');
  await markAfter(31, 'PageDown', 'Shift+L');
  await expect.poll(spans).toEqual({ 1: [0, 31, 22] });

  await press(',', 's');
  await expect.poll(spans).toEqual({ 1: [0, 10, 11], 2: [21, 31, 11] });
  await press('ArrowUp', 'w');
  await expect(app.dialog).toContainText('A swap needs this person and another to be seen');
  await press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await press('u', 'Enter');
  await expect.poll(spans).toEqual({ 1: [0, 31, 22] });
  await press('ArrowRight', 'Shift+H', 'q', 'v');
  await expect.poll(spans).toEqual({ 1: [11, 31, 21] });
  await expect(app.inspector.getByLabel('Kind')).toHaveValue('cyclist');

  await press('r');
  await expect(app.inspector.getByRole('region', { name: 'Review' }).locator('[aria-current=true]')).toContainText(
    /mid-scene|short/i,
  );
  await press('Shift+?');
  await app.inspect('keys');
  await press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await press('Delete');
  await expect.poll(spans).toEqual({});
});

test('the stage shows the same picture for a frame after a jump, a step or playing', async ({ app, page }) => {
  await openVideo(app, makeClip('numbered.mkv', 400, h264(250), '30000/1001'));
  const [corner, opposite] = [await app.screenPoint(0, 0, onVideo), await app.screenPoint(WIDTH, HEIGHT, onVideo)];
  const expectFrame = async (frame: number) => {
    await shown(app, frame);
    const clip = { ...corner, width: opposite.x - corner.x, height: opposite.y - corner.y };
    expect(await numberInImage(page.screenshot({ clip }))).toBe(frame);
  };
  await goTo(app, 251);
  await expectFrame(251);
  for (const frame of [250, 249, 248]) {
    await page.keyboard.press('ArrowLeft');
    await expectFrame(frame);
  }
  await page.keyboard.press('Space');
  await expect.poll(() => app.time()).toBeGreaterThan(9);
  await page.keyboard.press('Space');
  await expectFrame(Number(await page.getByLabel('Frame', { exact: true }).inputValue()));
  await page.keyboard.press('End');
  await expectFrame(399);
  expect(await app.time()).toBeCloseTo((399 * 1001) / 30000, 2);
});

test('a video that has moved out of reach is relinked, with its tracks', async ({ app, page }) => {
  const [before, after] = [join(app.home, 'street.mp4'), join(scratchFolder(), 'a/b/c/d/renamed.mp4')];
  copyFileSync(clip, before);
  await openVideo(app, before);
  await page.keyboard.press('m');
  await app.clickAt(400, 300, onVideo);
  await app.command('Close the project');
  mkdirSync(join(after, '..'), { recursive: true });
  // Without the original beside it, which the search would find by its content.
  renameSync(clip, after);
  renameSync(before, `${after}.copy`);
  try {
    await reopen(app);
    await app.button('Relink the video…').click();
    await app.choose(after);
    await shown(app, 0);
    await expect(app.inspector).toContainText(/People\s*1/);
  } finally {
    copyFileSync(after, clip);
  }
});

const pets = process.env.FOOTFALL_PETS_CLIP ?? '/usr/share/doc/opencv-doc/examples/data/vtest.avi';

test('the PETS clip, which a browser cannot play, is calibrated from a file and takes its MOT boxes', async ({
  app,
  page,
}) => {
  test.skip(!hasDatasets || !existsSync(pets), 'FOOTFALL_DATASETS or the PETS clip is missing');
  await page.emulateMedia({ colorScheme: 'dark' });
  await openVideo(app, pets);
  await page.getByLabel('Filmed at').fill('7');
  await page.getByLabel('Filmed at').blur();
  await app.button('Calibrate').click();
  await app.button('Load points from CSV…').click();
  await app.choose(dataset('pets2009/ground-points.csv'));
  await expect(app.inspector).toContainText(/Mean error\s*0\.0\d\d m/);
  await goTo(app, 150);
  await app.inspect('pets calibration');

  await page.keyboard.press('a');
  await app.button('Import boxes…').click();
  await app.choose(dataset('pets2009/gt.txt'));
  await expect(app.inspector).toContainText(/People\s*19/);
  await expect(app.inspector.getByRole('region', { name: 'Review' })).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await shown(app, 223);
  await page.mouse.move(560, 260);
  await app.inspect('pets tracks');
  // Frame 795 counts from 1, and was filmed 794 / 7 s in.
  const { tracks: people } = readTrajectories(
    footfall('export', app.projectPath('vtest'), 'vtest', '-').stdout,
  ).recording;
  expect(Math.max(...people.map(({ t }) => t.at(-1)!))).toBeCloseTo(794 / 7);
  expect(
    distance(
      positionAt(
        people.find(({ id }) => id === '9')!,
        0,
      )!,
      { x: -4.2124, y: -7.432 },
    ),
  ).toBeLessThan(0.1);
});
