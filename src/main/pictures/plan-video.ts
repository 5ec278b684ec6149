import { paintCrowd } from '../../core/drawing/crowd.ts';
import { FILM_LAYOUT_HEIGHT, paintFilmCaption } from '../../core/drawing/film-caption.ts';
import { fitView } from '../../core/drawing/pen.ts';
import { paintGrid, paintObstacles, paintScaleBar } from '../../core/drawing/plan.ts';
import { paintLamps, paintRoads } from '../../core/drawing/roads.ts';
import type { Reel } from '../../core/figures/export-parameters.ts';
import type { Staging } from '../../core/figures/staging.ts';
import type { Progress } from '../../core/progress.ts';
import { encodeVideo } from '../video/encode-video.ts';
import { newCanvas, NIGHT, PAPER } from './canvas.ts';

interface PlanFilm {
  path: string;
  staging: Staging;
  reel: Reel;
  /** Seconds. */
  trail: number;
  dark: boolean;
}

export async function writePlanVideo(
  { path, staging, reel, trail, dark }: PlanFilm,
  progress: Progress,
): Promise<void> {
  const { troupes, obstacles, roads, bounds } = staging;
  const palette = dark ? NIGHT : PAPER;
  const canvas = await newCanvas(reel.width, reel.height);
  const pen = canvas.getContext('2d');
  const zoom = reel.height / FILM_LAYOUT_HEIGHT;
  const view = fitView(bounds, { width: reel.width / zoom, height: FILM_LAYOUT_HEIGHT, yUp: true }, 36);

  function* frames(): Generator<Uint8Array> {
    for (let frame = 0; frame < reel.frames; frame++) {
      progress(frame / reel.frames, 'Drawing frames');
      const time = reel.start + frame * reel.step;
      // Without a reset the canvas keeps all that was ever drawn on it.
      pen.reset();
      pen.fillStyle = palette.background;
      pen.fillRect(0, 0, reel.width, reel.height);
      pen.scale(zoom, zoom);
      paintGrid(pen, view, palette);
      if (roads) {
        paintRoads(pen, view, roads);
        paintLamps(pen, view, roads, time);
      }
      paintObstacles(pen, view, obstacles, palette.obstacle, time);
      for (const { tracks, colour } of troupes) paintCrowd(pen, view, tracks, time, { colour, trail });
      paintScaleBar(pen, view, palette);
      paintFilmCaption(pen, time, troupes, palette);
      yield canvas.data();
    }
  }
  await encodeVideo(path, reel, frames());
}
