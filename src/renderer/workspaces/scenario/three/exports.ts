import {
  animationParameters,
  type Excerpt,
  filmParameters,
  planFilmParameters,
  type Reel,
  reelOf,
  spanToExport,
} from '../../../../core/figures/export-parameters.ts';
import type { Staging } from '../../../../core/figures/staging.ts';
import { type Parameters, resolveSettings, type Settings } from '../../../../core/parameters.ts';
import type { Item } from '../../../../core/project/item.ts';
import { call } from '../../../state/api.ts';
import { jobs } from '../../../state/jobs.svelte.ts';
import { spaceCamera, videoCamera } from './film-cameras.ts';
import { type FilmCamera, filmInPage } from './film.ts';
import { runView } from './run-view.svelte.ts';

interface Order extends Excerpt {
  run: Item;
  staging: Staging;
  path: string;
  settings: Settings;
}

interface RunExport {
  label: string;
  help: string;
  extension: string;
  parameters: Parameters;
  isOffered?(): boolean;
  /** Gives notes for the user. */
  write(order: Order): Promise<string[]>;
}

function inBackEnd(format: 'mp4' | 'glb' | 'gltf'): Pick<RunExport, 'extension' | 'write'> {
  return {
    extension: format,
    write: ({ run, path, from, until, settings }) =>
      jobs.finish(call('exportAnimation', { recording: run.id, path, format, from, until, settings })),
  };
}

function inPage(
  cameraFor: (run: Item, staging: Staging, reel: Reel) => Promise<FilmCamera>,
): Omit<RunExport, 'label' | 'help'> {
  return {
    extension: 'mp4',
    parameters: filmParameters,
    async write(order) {
      const reel = reelOf(spanToExport(order.staging, order), resolveSettings(filmParameters, order.settings));
      // A copy, whose people follow the film and not the clock.
      const staging = { ...order.staging };
      await filmInPage(order.path, reel, staging, await cameraFor(order.run, staging, reel));
      return [];
    },
  };
}

/** The videos have the names of the views that they show. */
export const runExports: Record<string, RunExport> = {
  plan: {
    label: 'Video of the plan (MP4)',
    help: 'The whole scene from above, with a scale bar, the time and a legend.',
    parameters: planFilmParameters,
    ...inBackEnd('mp4'),
  },
  space: {
    label: 'Video of the 3D view (MP4)',
    help: "From where the 3D view's camera is now, or through the same eyes. Keep this window open until it is done.",
    ...inPage(spaceCamera),
  },
  video: {
    label: 'Virtual people over the video (MP4)',
    help: 'The calibrated video with the virtual people drawn in. Keep this window open until it is done.',
    isOffered: () => runView.videos.length > 0,
    ...inPage(videoCamera),
  },
  glb: {
    label: 'Animation for Blender or Unity (GLB)',
    help: 'Binary glTF in metres: the floor, roads and obstacles, and a walking figure or a vehicle for each agent.',
    parameters: animationParameters,
    ...inBackEnd('glb'),
  },
  gltf: {
    label: 'Animation as text (glTF)',
    help: 'The same as GLB in one JSON file, which is a third larger.',
    parameters: animationParameters,
    ...inBackEnd('gltf'),
  },
};
