import { FILM_LAYOUT_HEIGHT, paintFilmCaption } from '../../../../core/drawing/film-caption.ts';
import type { Reel } from '../../../../core/figures/export-parameters.ts';
import type { Staging } from '../../../../core/figures/staging.ts';
import { call, request } from '../../../state/api.ts';
import { jobs } from '../../../state/jobs.svelte.ts';
import { theme } from '../../../state/theme.svelte.ts';

/** Paints whole frames, in the video's pixels. */
export interface FilmCamera {
  paint(pen: CanvasRenderingContext2D, time: number): void | Promise<void>;
  dispose(): void;
}

/** Draws a video here, frame by frame, for a job in the back end that encodes it and can be cancelled like any other. */
export async function filmInPage(path: string, reel: Reel, staging: Staging, camera: FilmCamera): Promise<void> {
  const { width, height } = reel;
  const { palette } = theme;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  const key = crypto.randomUUID();
  const failure = new AbortController();

  async function postFrames(): Promise<void> {
    for (let frame = 0; frame < reel.frames; frame++) {
      const time = reel.start + frame * reel.step;
      if (staging.windows) staging.troupes = await staging.windows.troupesAt(time);
      pen.reset();
      await camera.paint(pen, time);
      pen.resetTransform();
      pen.scale(height / FILM_LAYOUT_HEIGHT, height / FILM_LAYOUT_HEIGHT);
      paintFilmCaption(pen, time, staging.troupes, palette);
      // Chromium sends a blob several times faster than an array.
      const body = new Blob([pen.getImageData(0, 0, width, height).data]);
      const answer = await request(`films/${key}`, { method: 'POST', body });
      if (!(await answer.json()).isWanted) return;
    }
  }

  try {
    const started = await call('filmFromPage', { key, path, reel });
    const posting = postFrames().catch((error) => {
      failure.abort();
      throw error;
    });
    await Promise.all([posting, jobs.finish(Promise.resolve(started), { signal: failure.signal })]);
  } finally {
    camera.dispose();
  }
}
