import { InputError } from '../../core/input-error.ts';
import ImportDialog from '../dialogs/ImportDialog.svelte';
import { call } from '../state/api.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { edits } from '../state/edits.ts';
import { pathOf } from '../state/paths.ts';
import { project } from '../state/project.svelte.ts';
import { openScenarioFile, SCENARIO_FILE } from '../workspaces/scenario/new-scenario.ts';
import { addVideo } from '../workspaces/track/video-commands.ts';

/** Systems know no media type for some of these. */
const VIDEO_NAME = /\.(avi|mkv|mov|mp4|m4v|mpe?g|m2?ts|ts|wmv|flv|webm|mxf|dv)$/i;

export async function openDropped(files: File[]): Promise<void> {
  for (const file of files) {
    if (/\.footfall$/i.test(file.name)) await openProject(file);
    else if (file.type.startsWith('video/') || VIDEO_NAME.test(file.name)) await addVideo(await pathOf(file));
    else if (SCENARIO_FILE.test(file.name)) await openScenarioFile(await pathOf(file));
    else await dialogs.open(ImportDialog, { path: await pathOf(file) });
  }
}

async function openProject(file: File): Promise<void> {
  if (!project.app?.hasFileDialogs)
    throw new InputError(
      'A browser hands over only a copy of a dropped file, where your edits would be lost; use "Open a project".',
    );
  const path = await pathOf(file);
  await edits.leaving(() => call('openProject', { path }));
}
