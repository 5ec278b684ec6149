import { figuresSeen } from '../../../../core/drawing/figures-over-video.ts';
import { fitView } from '../../../../core/drawing/pen.ts';
import type { Reel } from '../../../../core/figures/export-parameters.ts';
import type { Staging } from '../../../../core/figures/staging.ts';
import { InputError } from '../../../../core/input-error.ts';
import type { Item } from '../../../../core/project/item.ts';
import { request } from '../../../state/api.ts';
import { selection } from '../../../state/selection.svelte.ts';
import { theme } from '../../../state/theme.svelte.ts';
import type { ShownFrame } from '../../../video/frames.svelte.ts';
import { paintFrame } from '../../../video/open-video.svelte.ts';
import { VideoDocument } from '../../../video/video-document.svelte.ts';
import type { FilmCamera } from './film.ts';
import { runView } from './run-view.svelte.ts';
import { frameAt, paintOverVideo } from './video-frames.ts';

/** It keeps the view that it began with, whatever the user does meanwhile. */
export async function spaceCamera(run: Item, staging: Staging, { width, height }: Reel): Promise<FilmCamera> {
  const shot = {
    palette: theme.palette,
    orbit: runView.orbitOf(run),
    eyes: runView.throughEyes ? selection.person : undefined,
  };
  const scene = new (await import('./crowd-scene.ts')).CrowdScene(staging);
  scene.resize(width, height);
  return {
    paint(pen, time) {
      scene.draw({ ...shot, time });
      pen.drawImage(scene.canvas, 0, 0);
    },
    dispose: () => scene.dispose(),
  };
}

export async function videoCamera(run: Item, staging: Staging, { width, height }: Reel): Promise<FilmCamera> {
  const item = runView.videoOf(run);
  const video = item && new VideoDocument(item.id, item.details);
  if (item) await video?.sync(item.revision);
  const calibration = video?.solved;
  if (!video || !calibration) throw new InputError('The video is not calibrated; do that in the Track workspace.');
  const picture = { minX: 0, minY: 0, maxX: video.size.width, maxY: video.size.height };
  const view = fitView(picture, { width, height, yUp: false }, 0);
  let shown: ShownFrame | undefined;
  return {
    async paint(pen, time) {
      const frame = frameAt(video.times, time);
      // The back end drops a request, with 204, when the stage asks for another part of the video.
      while (shown?.frame !== frame) {
        const response = await request(`frames/${video.id}/${frame}`);
        if (response.status !== 200) continue;
        shown?.bitmap.close();
        shown = { frame, bitmap: await createImageBitmap(await response.blob()) };
      }
      pen.fillRect(0, 0, width, height);
      paintFrame(pen, view, shown);
      paintOverVideo(pen, view, calibration, figuresSeen(staging.troupes, time, calibration));
    },
    dispose: () => shown?.bitmap.close(),
  };
}
