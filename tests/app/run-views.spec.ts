import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { noProgress } from '../../src/core/progress.ts';
import { openFootage } from '../../src/main/video/footage.ts';
import { indexVideo } from '../../src/main/video/index-video.ts';
import { type App, expect, test } from './app.ts';

async function startExport(app: App, kind: string, file: string, fields: Record<string, string> = {}) {
  await app.command('Export video or animation');
  await app.dialog.getByLabel('As', { exact: true }).selectOption(kind);
  if (file.endsWith('.mp4')) await app.dialog.getByLabel('Size').selectOption('640x360');
  for (const [label, value] of Object.entries(fields)) await app.dialog.getByLabel(label, { exact: true }).fill(value);
  await app.dialog.getByRole('button', { name: 'Export…' }).click();
  await app.choose(join(app.home, file));
}

/** Exports one second, and checks that the file has its frames and that something moves in them. */
async function expectFilm(app: App, kind: string) {
  await startExport(app, kind, `${kind}.mp4`, { From: '10', Until: '11', 'Frame rate': '4' });
  await expect(app.page.getByText(`Saved ${kind}.mp4.`)).toBeVisible();
  const path = join(app.home, `${kind}.mp4`);
  const index = await indexVideo(path, noProgress);
  expect([index.width, index.height, index.times.length]).toEqual([640, 360, 4]);
  // The caption's clock changes in any case, so only the rows below it count.
  const bodies: number[][] = [];
  for await (const { picture } of openFootage(path, index).pictures(0, 3))
    bodies.push([...picture.data.subarray(3 * 640 * 60)]);
  expect(bodies[0].filter((level, i) => Math.abs(level - bodies[3][i]) > 60).length).toBeGreaterThan(300);
}

test('a run is shown in 3D, through eyes and over the video, and is exported', async ({ app }) => {
  const { page } = app;
  const space = page.getByRole('application', { name: '3D view' });
  const changes = async (act: () => Promise<unknown>) => {
    const before = await space.screenshot();
    await act();
    expect((await space.screenshot()).equals(before)).toBe(false);
  };
  await app.openSample();
  await app.show('Street B run');
  await expect(app.stage).toBeVisible();
  for (let second = 0; second < 10; second++) await page.keyboard.press('Shift+ArrowRight');

  await test.step('3D', async () => {
    await app.button('3D').click();
    await expect(page.getByText(/^[1-9]\d* people present/)).toBeVisible();
    await app.inspect('3d');
    await changes(() => page.keyboard.press('Shift+ArrowRight'));
    await changes(() => space.dragTo(space, { sourcePosition: { x: 300, y: 100 }, targetPosition: { x: 380, y: 90 } }));
    await expectFilm(app, 'space');
    await app.button("Agent's eyes").click();
    await expect(page.getByText(/Through the eyes of/)).toBeVisible();
    await app.inspect('3d eyes');
    await app.button("Agent's eyes").click();
  });

  await test.step('over the video', async () => {
    await app.button('Video').click();
    await expect(page.getByText(/^[1-9]\d* virtual (people|person) in the picture/)).toBeVisible();
    await app.inspect('over video');
    await expectFilm(app, 'video');
  });

  await test.step('exports by the back end', async () => {
    await expectFilm(app, 'plan');
    await startExport(app, 'glb', 'run.glb', { Until: '15' });
    await expect(page.getByText('Saved run.glb.')).toBeVisible();
    expect(readFileSync(join(app.home, 'run.glb'), 'latin1')).toMatch(/^glTF/);
  });

  await test.step('a cancelled export leaves nothing', async () => {
    const files = readdirSync(app.home);
    for (const kind of ['plan', 'space']) {
      await startExport(app, kind, 'long.mp4', { Speed: '0.05' });
      await expect(page.getByTitle(/Drawing frames/)).toBeVisible();
      await app.button(/^Cancel: Exporting/).click();
      await expect(page.getByRole('progressbar')).toHaveCount(0);
      expect(readdirSync(app.home)).toEqual(files);
    }
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  await test.step('without WebGL', async () => {
    await page.evaluate(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      Object.assign(HTMLCanvasElement.prototype, {
        getContext(this: HTMLCanvasElement, kind: string, options?: object) {
          return kind === 'webgl2' ? null : getContext.call(this, kind, options);
        },
      });
    });
    await app.button('3D').click();
    await expect(page.getByText(/needs WebGL 2/)).toBeVisible();
    await app.button('Back to the plan').click();
    await expect(app.stage).toBeVisible();
  });
});
