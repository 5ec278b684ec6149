import { chooseFile } from '../../dialogs/files.ts';
import type { Command } from '../../state/commands.svelte.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import PresetDialog from './dialogs/PresetDialog.svelte';
import LearnDialog from './learn/LearnDialog.svelte';
import { addScenario, blankScenario, openScenarioFile } from './new-scenario.ts';
import ReplayDialog from './ReplayDialog.svelte';

export const presetCommand: Command = {
  group: 'Scenario',
  title: 'Start from a preset…',
  run: () => dialogs.open(PresetDialog, {}),
};

/** The ways to start a scenario. */
export const newScenarioCommands: Command[] = [
  { group: 'Scenario', title: 'Draw a scenario', run: () => addScenario('Scenario', blankScenario()) },
  presetCommand,
  {
    group: 'Scenario',
    title: 'Replay a recording…',
    enabled: () => project.recordings.length > 0,
    run: () => dialogs.open(ReplayDialog, {}),
  },
  {
    group: 'Scenario',
    title: 'Learn from a recording…',
    enabled: () => project.recordings.length > 0,
    run: () => dialogs.open(LearnDialog, {}),
  },
  {
    group: 'Scenario',
    title: 'Open a scenario file or floor plan…',
    async run() {
      const path = await chooseFile({ mode: 'open', title: 'Open a scenario (JSON) or a floor plan (WKT, DXF)' });
      if (path) await openScenarioFile(path);
    },
  },
];
