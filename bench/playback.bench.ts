// Playing and scrubbing large recordings in a real browser. The peer draws an arc and a line for each person.
// The tracks are made up, with the open square's density and a run's rate of rows.
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { count } from '../src/core/facts.ts';
import { quantileOfSorted, sorted } from '../src/core/statistics.ts';
import { addLargeCrowd, largeCrowd, watchBytes } from '../tests/support/large-crowd.ts';
import { launchBrowser } from '../tests/support/browser.ts';
import { serve } from '../tests/support/footfall.ts';
import { scratchFolder } from '../tests/support/scratch.ts';
import { type Figure, timed } from './report.ts';

const FRAMES = 60;
/** Bytes in a row: a time and a position. */
const ROW = 24;
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** Milliseconds for each step of the clock, until its pixels can be read. With `peer`, those rows are drawn instead. */
function frameTimes(page: Page, peer?: { people: number[][][]; hasTrails: boolean }): Promise<number[]> {
  return page.evaluate(
    async ([frames, peer]) => {
      const stage = document.querySelector<HTMLElement>('[data-view]')!;
      const [scale, offsetX, offsetY] = stage.dataset.view!.split(' ').map(Number);
      const canvas = stage.querySelectorAll('canvas')[1];
      const pen = canvas.getContext('2d')!;
      function drawPeer(people: number[][][], hasTrails: boolean): void {
        pen.clearRect(0, 0, canvas.width, canvas.height);
        Object.assign(pen, { fillStyle: '#38f', strokeStyle: '#38f8', lineWidth: 2 });
        for (const rows of people) {
          if (hasTrails) {
            pen.beginPath();
            for (const [x, y] of rows) pen.lineTo(offsetX + scale * x, offsetY - scale * y);
            pen.stroke();
          }
          const [x, y] = rows[rows.length - 1];
          pen.beginPath();
          pen.arc(offsetX + scale * x, offsetY - scale * y, Math.max(1.5, 0.2 * scale), 0, 2 * Math.PI);
          pen.fill();
        }
      }
      const times = [];
      for (let frame = -10; frame < frames; frame++) {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        if (peer) drawPeer(peer.people, peer.hasTrails);
        else dispatchEvent(new KeyboardEvent('keydown', { key: frame & 1 ? 'ArrowLeft' : 'ArrowRight' }));
        // Svelte paints in a microtask, and taking a pixel makes the canvas rasterise all that it was told.
        await Promise.resolve();
        pen.getImageData(0, 0, 1, 1);
        if (frame >= 0) times.push(performance.now() - start);
      }
      return times;
    },
    [peer ? FRAMES / 3 : FRAMES, peer] as const,
  );
}

/** Seconds of all the browser's processes together. Unlike the time that passes, it holds on a busy machine. */
async function cpuSeconds(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

function spread(times: number[]): string {
  const [middle, slow] = [0.5, 0.95].map((share) => quantileOfSorted(sorted(times), share).toFixed(1));
  return `median ${middle} ms, 95% within ${slow} ms`;
}

/** The frames that the screen really gets in five seconds of play, with the loading of windows. */
async function play(page: Page, browser: Browser): Promise<string> {
  await page.keyboard.press('Space');
  const before = await cpuSeconds(browser);
  const gaps = await page.evaluate(async () => {
    const times = [await new Promise(requestAnimationFrame)];
    while (times[times.length - 1] - times[0] < 5000) times.push(await new Promise(requestAnimationFrame));
    return times.slice(1).map((time, n) => time - times[n]);
  });
  const cpu = (1000 * ((await cpuSeconds(browser)) - before)) / gaps.length;
  await page.keyboard.press('Space');
  return `${(gaps.length / 5).toFixed(0)} frames/s, ${cpu.toFixed(1)} ms of CPU each`;
}

async function drawing(page: Page, browser: Browser, people: number): Promise<Figure[]> {
  const rows = largeCrowd(people, 3).tracks.map(({ x, y }) => Array.from(x, (_, row) => [x[row], y[row]]));
  const figures: Figure[] = [];
  for (const [view, zooms] of [
    ['all in view', 0],
    ['zoomed in 4 times', 4],
    ['zoomed in 29 times', 6],
  ] as const) {
    for (let n = 0; n < zooms; n++) await page.keyboard.press('=');
    for (const hasTrails of [true, false]) {
      await settled(page);
      const name = `A frame of ${count(people)}, ${view}${hasTrails ? ', with trails' : ''}`;
      const value = spread(await frameTimes(page));
      figures.push({ name, value, peer: spread(await frameTimes(page, { people: rows, hasTrails })), target: '16 ms' });
      if (hasTrails) figures.push({ name: `Playing, ${view}, with trails`, value: await play(page, browser) });
      await page.keyboard.press('t');
    }
  }
  return figures;
}

async function settled(page: Page): Promise<void> {
  await page.locator('[data-view]').waitFor({ timeout: 120_000 });
  await page.getByText('Loading…').waitFor({ state: 'detached', timeout: 120_000 });
}

async function measure(browser: Browser, people: number, seconds: number): Promise<Figure[]> {
  const folder = scratchFolder();
  const path = join(folder, 'large.footfall');
  const size = megabytes(ROW * addLargeCrowd(path, people, seconds));
  const server = await serve(folder, path);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    const takeBytes = watchBytes(page);
    const what = `${count(people)} people for ${seconds} s`;
    const opening = await timed(() => page.goto(server.url).then(() => settled(page)));
    const figures = [
      {
        name: `Open ${what}`,
        value: `${opening.seconds.toFixed(1)} s, ${megabytes(await takeBytes())}`,
        peer: `all rows: ${size}`,
      },
    ];
    const timeline = page.getByRole('slider', { name: 'Timeline' });
    const jumps = [];
    for (const x of [700, 300, 900, 500, 150, 800, 400, 600]) {
      const jump = await timed(() => timeline.click({ position: { x, y: 8 } }).then(() => settled(page)));
      jumps.push(1000 * jump.seconds);
    }
    const fetched = megabytes((await takeBytes()) / jumps.length);
    const session = await page.context().newCDPSession(page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    figures.push(
      { name: 'A jump in it', value: `${spread(jumps)}, ${fetched}`, peer: `all rows: ${size}` },
      {
        name: "The page's memory after 8 jumps",
        value: megabytes(usedSize + backingStorageSize),
        peer: `all rows: ${size}`,
      },
    );
    if (people > 10_000) return [...figures, { name: 'Playing it', value: await play(page, browser) }];
    return [...figures, ...(await drawing(page, browser, people))];
  } finally {
    await page.close();
    await server.stop();
  }
}

export default async function benchmark(): Promise<Figure[]> {
  const browser = await launchBrowser();
  try {
    return [...(await measure(browser, 10_000, 600)), ...(await measure(browser, 100_000, 60))];
  } finally {
    await browser.close();
  }
}
