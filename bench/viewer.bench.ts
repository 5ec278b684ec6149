// What the user waits for in the Track workspace: from a key press to the new frame on the stage, in a real browser.
// The clip is 1080p H.264 with 18,000 frames, and 50 people are in view throughout.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { noProgress } from '../src/core/progress.ts';
import { markOf } from '../src/core/tracking/marked-box.ts';
import type { Key, Person } from '../src/core/tracking/person.ts';
import { addVideo } from '../src/main/actions/videos.ts';
import { workOnThisThread } from '../src/main/jobs/work.ts';
import { closeProject, openProject } from '../src/main/project/project.ts';
import { launchBrowser } from '../tests/support/browser.ts';
import { serve } from '../tests/support/footfall.ts';
import { scratchFolder } from '../tests/support/scratch.ts';
import { ffmpeg, FPS, LONG_FRAMES, makeClip, summary } from './long-clip.ts';
import { type Figure, timed } from './report.ts';

/** Each is tracked in every frame for a minute, and has a keyframe a second for the rest. */
function personOf(index: number): Person {
  const keys: Key[] = [];
  for (let frame = 0; frame < LONG_FRAMES; frame++) {
    const isTracked = Math.abs(frame - index * 360) < 30 * FPS;
    if (!isTracked && frame % FPS !== 0) continue;
    const box = {
      x: Math.round(900 + 800 * Math.sin(frame / 900 + index)),
      y: 20 + index * 18,
      width: 40,
      height: 110,
    };
    keys.push({
      frame,
      ...markOf(box, 'feet'),
      box,
      ...(isTracked ? { by: 'tracker', confidence: 0.9 } : { by: 'user' }),
    });
  }
  return { id: String(index + 1), kind: 'walker', interpolation: 'linear', proposed: false, keys };
}

/** Seconds, measured in the page, until the stage has painted the frame that a key or a typed number leads to. */
function untilShown(page: Page, move: { key: string } | { frame: number }): Promise<number> {
  return page.evaluate(async (move) => {
    const picture = document.querySelector('[data-frame]')!;
    const changed = new Promise((done) =>
      new MutationObserver((_, observer) => done(observer.disconnect())).observe(picture, {
        attributeFilter: ['data-frame'],
      }),
    );
    const start = performance.now();
    if ('key' in move) dispatchEvent(new KeyboardEvent('keydown', move));
    else
      Object.assign(document.querySelector<HTMLInputElement>('label.frame input')!, {
        value: move.frame,
      }).dispatchEvent(new Event('change', { bubbles: true }));
    await changed;
    // Reading a pixel makes the canvas finish its drawing.
    await createImageBitmap(picture.querySelectorAll('canvas')[1], 0, 0, 1, 1);
    return (performance.now() - start) / 1000;
  }, move);
}

export default async function benchmark(): Promise<Figure[]> {
  const folder = scratchFolder();
  const path = await makeClip(folder, 30, 60);
  const project = openProject(join(folder, 'long.footfall'), { create: true });
  await addVideo(
    () => project,
    workOnThisThread(noProgress),
    { name: 'long', path },
    { people: Array.from({ length: 50 }, (_, index) => personOf(index)) },
  );
  closeProject(project);

  const [server, browser] = [await serve(folder, project.path), await launchBrowser()];
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const opening = await timed(() =>
      page.goto(server.url).then(() => page.locator('[data-frame="0"]').waitFor({ timeout: 120_000 })),
    );
    const [jumps, peers]: number[][] = [[], []];
    for (let n = 0; n < 10; n++) {
      const frame = 1500 * (1 + ((n * 7) % 10)) + 3 * n + 1;
      await sleep(2500);
      peers.push(
        (
          await timed(() =>
            ffmpeg('-ss', String(frame / FPS), '-i', path, ...'-frames:v 1 -q:v 2 -f mjpeg pipe:1'.split(' ')),
          )
        ).seconds,
      );
      jumps.push(await untilShown(page, { frame }));
    }
    const steps = async (key: string): Promise<Figure> => {
      await sleep(2000);
      const seconds: number[] = [];
      for (let n = 0; n < 60; n++) seconds.push((await Promise.all([untilShown(page, { key }), sleep(125)]))[0]);
      const late = seconds.filter((value) => value > 0.03).length;
      return {
        name: `${key}, 8 times a second`,
        value: `${summary(seconds)}, ${late} of 60 late`,
        peer: summary(peers),
        target: '30 ms',
      };
    };
    return [
      { name: 'Open the project', value: `${opening.seconds.toFixed(1)} s` },
      { name: 'Jump, groups of 30', value: summary(jumps), peer: summary(peers), target: '300 ms' },
      await steps('ArrowRight'),
      await steps('ArrowLeft'),
    ];
  } finally {
    await browser.close();
    await server.stop();
  }
}
