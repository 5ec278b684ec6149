// The scenario editor in a browser, on a plan of 2,000 wall segments beside one of 20. It needs the built app.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { WrittenScenario } from '../src/core/scenario/schema.ts';
import { median } from '../src/core/statistics.ts';
import { App } from '../tests/app/app.ts';
import { launchBrowser } from '../tests/support/browser.ts';
import { buildFolder, footfallJson, serve } from '../tests/support/footfall.ts';
import { scratchFolder } from '../tests/support/scratch.ts';
import { type Figure, Skipped, timed } from './report.ts';

const FRAMES = 60;
const EDITS = 5;
const FRAME_TARGET = '< 16.7 ms';

/** A market hall of 100 × 80 m. Each stall is four separate walls, as from a CAD file. */
function market(segments: number): WrittenScenario {
  const obstacles = Array.from({ length: segments }, (_, wall) => {
    const stall = wall >> 2;
    const [x, y] = [4 * (stall % 25) + 1, 4 * Math.floor(stall / 25) + 1];
    const corners = [
      [x, y],
      [x + 2, y],
      [x + 2, y + 2],
      [x, y + 2],
    ];
    return { shape: 'wall' as const, points: [corners[wall % 4], corners[(wall + 1) % 4]] };
  });
  return {
    duration: 30,
    floor: [
      [
        [-8, -2],
        [108, -2],
        [108, 82],
        [-8, 82],
      ],
    ],
    obstacles,
    sources: [{ area: { shape: 'circle', centre: [-4, 40], radius: 3 }, rate: 1, arrivals: 'even' }],
    exits: [{ area: { shape: 'circle', centre: [104, 20], radius: 3 } }],
  };
}

/** Milliseconds of the page's own thread for each frame of a gesture. Other work on the machine does not count. */
async function frameCost(app: App, [x, y]: number[], button?: 'left' | 'middle'): Promise<string> {
  const { page } = app;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const used = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime')!.value;
  const start = await app.screenPoint(x, y);
  await page.mouse.move(start.x, start.y);
  if (button) await page.mouse.down({ button });
  const before = await used();
  for (let frame = 1; frame <= FRAMES; frame++) {
    await page.mouse.move(start.x + 40 * Math.sin((2 * Math.PI * frame) / FRAMES), start.y - 6);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  const seconds = (await used()) - before;
  await page.keyboard.press('Escape');
  if (button) await page.mouse.up({ button });
  return `${((1000 * seconds) / FRAMES).toFixed(1)} ms`;
}

async function previewDelay(page: Page): Promise<string> {
  const delays: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page
      .getByRole('status', { name: 'Preview' })
      .getByText(/arrive/)
      .waitFor({ timeout: 120_000 });
    await page.getByRole('slider', { name: 'Timeline' }).click({ position: { x: 700, y: 8 } });
    const { seconds } = await timed(async () => {
      await page.keyboard.press('ArrowUp');
      await page.waitForFunction(
        () => Number(document.querySelector('[aria-label=Timeline]')!.ariaValueNow) < 5,
        undefined,
        { timeout: 120_000 },
      );
    });
    delays.push(seconds);
  }
  return `${(1000 * median(delays)).toFixed(0)} ms`;
}

async function measure(app: App, name: string): Promise<string[]> {
  const { page } = app;
  await app.show(name);
  await app.clickAt(-4, 41.5);
  const delay = await previewDelay(page);
  await app.command('Play a preview after each edit');
  await page.keyboard.press('Escape');
  const pan = await frameCost(app, [50, 40], 'middle');
  const drag = await frameCost(app, [2, 1], 'left');
  await page.keyboard.press('w');
  await app.clickAt(48, 40);
  const draw = await frameCost(app, [50, 42]);
  await page.keyboard.press('ControlOrMeta+a');
  const dragAll = await frameCost(app, [2, 1], 'left');
  await app.command('Play a preview after each edit');
  return [pan, drag, draw, dragAll, delay];
}

export default async function editor(): Promise<Figure[]> {
  if (!existsSync(buildFolder)) throw new Skipped('build the app first.');
  const home = scratchFolder();
  const project = join(home, 'market.footfall');
  footfallJson('sample', project);
  for (const segments of [20, 2000]) {
    writeFileSync(join(home, 'market.json'), JSON.stringify(market(segments)));
    footfallJson('scenario', project, '--as', `${segments} walls`, '--file', join(home, 'market.json'));
  }
  const [server, browser] = [await serve(home, project), await launchBrowser()];
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(server.url);
    const app = new App(page, home);
    const [few, many] = [await measure(app, '20 walls'), await measure(app, '2000 walls')];
    return [
      ['A frame of panning', FRAME_TARGET],
      ['A frame of dragging a wall', FRAME_TARGET],
      ['A frame of drawing with snapping', FRAME_TARGET],
      ['A frame of dragging everything', FRAME_TARGET],
      ['From an edit until the preview plays'],
    ].map(([name, target], i) => ({
      name: `${name}, 2,000 wall segments`,
      value: many[i],
      peer: `${few[i]} with 20`,
      target,
    }));
  } finally {
    await browser.close();
    await server.stop();
  }
}
