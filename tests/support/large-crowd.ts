import type { Page } from '@playwright/test';
import type { Recording } from '../../src/core/trajectories/recording.ts';
import { summariseRecording } from '../../src/core/trajectories/summary.ts';
import { addRecording } from '../../src/main/actions/recordings.ts';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { openSquare } from './open-square.ts';

/** Seconds between rows, as in a run. */
const STEP = 0.4;
/** m/s. */
const SPEED = 1.3;

/** The people of the open square, swaying to and fro between their places and their goals. No model made it. */
export function largeCrowd(people: number, seconds: number): Recording {
  const t = Float64Array.from({ length: Math.round(seconds / STEP) + 1 }, (_, row) => row * STEP);
  const tracks = openSquare(people).agents.map(({ position, goal }, index) => {
    const [dx, dy] = [goal.x - position.x, goal.y - position.y];
    const shares = t.map((time) => 1 - Math.abs((((SPEED * time) / Math.hypot(dx, dy)) % 2) - 1));
    return {
      id: String(index + 1),
      t,
      x: shares.map((share, row) => position.x + share * dx + 0.1 * Math.sin(t[row] + index)),
      y: shares.map((share) => position.y + share * dy),
    };
  });
  return { tracks, obstacles: [], groups: [] };
}

/** Makes a project that holds one, named "large", and gives its number of rows. */
export function addLargeCrowd(path: string, people: number, seconds: number): number {
  const project = openProject(path, { create: true });
  const recording = largeCrowd(people, seconds);
  const { details } = addRecording(project, { name: 'large' }, recording, {
    ...summariseRecording(recording),
    source: 'made up',
  });
  closeProject(project);
  return details.rows;
}

/** Gives a function that tells the bytes of tracks which the page has been sent since it was last called. */
export function watchBytes(page: Page): () => Promise<number> {
  const sizes: Promise<number>[] = [];
  page.on('response', (response) => {
    if (response.url().includes('/api/recording')) sizes.push(response.headerValue('Content-Length').then(Number));
  });
  return async () => (await Promise.all(sizes.splice(0))).reduce((sum, size) => sum + size, 0);
}
