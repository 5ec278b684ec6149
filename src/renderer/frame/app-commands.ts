import { hasTracks, type Item } from '../../core/project/item.ts';
import BackupsDialog from '../dialogs/BackupsDialog.svelte';
import CatalogueDialog from '../dialogs/CatalogueDialog.svelte';
import CommandPalette from '../dialogs/CommandPalette.svelte';
import ConfirmDialog from '../dialogs/ConfirmDialog.svelte';
import ExportDialog from '../dialogs/ExportDialog.svelte';
import { chooseFile } from '../dialogs/files.ts';
import ImportDialog from '../dialogs/ImportDialog.svelte';
import KeysDialog from '../dialogs/KeysDialog.svelte';
import ServerDialog from '../dialogs/ServerDialog.svelte';
import { call } from '../state/api.ts';
import type { Command } from '../state/commands.svelte.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { edits } from '../state/edits.ts';
import { jobs } from '../state/jobs.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { selection } from '../state/selection.svelte.ts';
import { theme } from '../state/theme.svelte.ts';
import { openImagesCommand, openVideoCommand } from '../workspaces/track/video-commands.ts';

const hasProject = (): boolean => Boolean(project.open);

async function chooseProjectPath(title: string, name: string): Promise<string | undefined> {
  const path = await chooseFile({
    mode: 'save',
    title,
    name: `${name}.footfall`,
    extension: 'footfall',
    folder: project.app?.folder,
  });
  return path && (/\.footfall$/i.test(path) ? path : `${path}.footfall`);
}

async function newProject(): Promise<void> {
  const path = await chooseProjectPath('New project', 'Untitled');
  if (path) await edits.leaving(() => call('createProject', { path }));
}

async function saveAs(): Promise<void> {
  const path = await chooseProjectPath('Save the project as', `${project.open?.name} copy`);
  if (path) await edits.leaving(() => call('saveProjectAs', { path }));
}

async function openProject(): Promise<void> {
  const path = await chooseFile({
    mode: 'open',
    title: 'Open a project',
    extension: 'footfall',
    folder: project.app?.folder,
  });
  if (path) await edits.leaving(() => call('openProject', { path }));
}

async function importTracks(): Promise<void> {
  const path = await chooseFile({ mode: 'open', title: 'Import tracks' });
  if (path) await dialogs.open(ImportDialog, { path });
}

async function compact(): Promise<void> {
  const text =
    'This frees the space of deleted items and makes every edit so far final: none of them can be undone afterwards.';
  if (await dialogs.open(ConfirmDialog, { title: 'Compact the project', text })) await call('compactProject', {});
}

async function travel(direction: 'undo' | 'redo'): Promise<void> {
  const label = await edits.inTurn(async () => {
    const travelled = await call('travel', { direction });
    await project.refresh();
    return travelled;
  });
  if (label) notices.show(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}.`);
}

export function exportCommand(item: () => Item | undefined): Command {
  const exportable = (): Item | undefined => [item()].find((one) => one && hasTracks(one));
  return {
    group: 'Project',
    title: 'Export tracks…',
    enabled: () => Boolean(exportable()),
    run: () => dialogs.open(ExportDialog, { item: exportable() as Item }),
  };
}

/** The commands that are there in every workspace. */
export const appCommands = {
  newProject: { group: 'Project', title: 'New project…', run: newProject },
  openProject: { group: 'Project', title: 'Open a project…', keys: ['$mod+o'], run: openProject },
  sample: {
    group: 'Project',
    title: 'Try the sample',
    run: () => jobs.finish(edits.leaving(() => call('createSample', {}))),
  },
  openVideo: openVideoCommand,
  openImages: openImagesCommand,
  importTracks: { group: 'Project', title: 'Import tracks…', keys: ['$mod+i'], run: importTracks },
  catalogue: { group: 'Project', title: 'Public recordings…', run: () => dialogs.open(CatalogueDialog, {}) },
  exportTracks: { ...exportCommand(() => selection.item), keys: ['$mod+e'] },
  saveAs: { group: 'Project', title: 'Save the project as…', enabled: hasProject, run: saveAs },
  backups: { group: 'Project', title: 'Restore a backup…', run: () => dialogs.open(BackupsDialog, {}) },
  compact: { group: 'Project', title: 'Compact the project…', enabled: hasProject, run: compact },
  server: {
    group: 'Project',
    title: 'Simulation server…',
    enabled: hasProject,
    run: () => dialogs.open(ServerDialog, {}),
  },
  closeProject: {
    group: 'Project',
    title: 'Close the project',
    enabled: hasProject,
    run: () => edits.leaving(() => call('closeProject', {})),
  },
  undo: {
    group: 'Edit',
    title: 'Undo',
    keys: ['$mod+z'],
    enabled: () => Boolean(project.open?.undo) || edits.pending > 0,
    run: () => travel('undo'),
  },
  redo: {
    group: 'Edit',
    title: 'Redo',
    keys: ['$mod+Shift+z', '$mod+y'],
    enabled: () => Boolean(project.open?.redo) || edits.pending > 0,
    run: () => travel('redo'),
  },
  deselect: {
    group: 'Edit',
    title: 'Deselect',
    keys: ['Escape'],
    enabled: () => selection.person !== undefined,
    run: () => (selection.person = undefined),
  },
  palette: { group: 'Help', title: 'Find a command…', keys: ['$mod+k'], run: () => dialogs.open(CommandPalette, {}) },
  keys: { group: 'Help', title: 'List the keys', keys: ['Shift+?', '?'], run: () => dialogs.open(KeysDialog, {}) },
  theme: { group: 'Help', title: 'Switch between dark and light', run: () => theme.toggle() },
} satisfies Record<string, Command>;
