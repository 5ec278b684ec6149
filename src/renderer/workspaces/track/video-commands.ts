import { chooseFile } from '../../dialogs/files.ts';
import { call } from '../../state/api.ts';
import type { Command } from '../../state/commands.svelte.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { jobs } from '../../state/jobs.svelte.ts';
import { nameFromPath } from '../../state/paths.ts';
import { project } from '../../state/project.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import ImageFolderDialog from './ImageFolderDialog.svelte';

export async function addVideo(path: string, fps?: number): Promise<void> {
  const video = await jobs.finish(call('addVideo', { path, fps, name: project.freeName('video', nameFromPath(path)) }));
  await selection.showNew(video, 'track');
}

export const openVideoCommand: Command = {
  group: 'Project',
  title: 'Open a video…',
  async run() {
    const path = await chooseFile({ mode: 'open', title: 'Open a video' });
    if (path) await addVideo(path);
  },
};

export const openImagesCommand: Command = {
  group: 'Project',
  title: 'Open a folder of images…',
  async run() {
    const path = await chooseFile({ mode: 'folder', title: 'Open a folder of numbered images' });
    if (path) await dialogs.open(ImageFolderDialog, { open: (fps) => addVideo(path, fps) });
  },
};
