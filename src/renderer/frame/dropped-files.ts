import { InputError } from '../../core/input-error.ts';
import ImportDialog from '../dialogs/ImportDialog.svelte';
import { call } from '../state/api.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { pathOf } from '../state/paths.ts';
import { project } from '../state/project.svelte.ts';

export async function openDropped(files: File[]): Promise<void> {
  for (const file of files) {
    if (!/\.footfall$/i.test(file.name)) await dialogs.open(ImportDialog, { path: await pathOf(file) });
    else if (project.app?.hasFileDialogs) await call('openProject', { path: await pathOf(file) });
    else
      throw new InputError(
        'A browser hands over only a copy of a dropped file, where your edits would be lost; use "Open a project".',
      );
  }
}
