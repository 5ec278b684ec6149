import type { Command } from '../../state/commands.svelte.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import BuildDialog from './BuildDialog.svelte';

export const newGraphCommand: Command = {
  group: 'Graph',
  title: 'Build a graph…',
  enabled: () => project.recordings.length > 0,
  run: () => dialogs.open(BuildDialog, {}),
};
