import type { Command } from '../../state/commands.svelte.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import ReplayDialog from './ReplayDialog.svelte';

/** The ways to start a scenario. */
export const newScenarioCommands: Command[] = [
  {
    group: 'Scenario',
    title: 'Replay a recording…',
    enabled: () => project.recordings.length > 0,
    run: () => dialogs.open(ReplayDialog, {}),
  },
];
