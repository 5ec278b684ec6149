import type { Command } from 'commander';
import { createReplay } from '../../actions/scenarios.ts';
import { addingCommand, type NamingOptions } from '../arguments.ts';
import { printItem } from '../output.ts';
import { withProject } from '../with-project.ts';

export function scenarioCommand(program: Command): void {
  addingCommand(program, 'scenario', 'make a scenario')
    .requiredOption('--replay <recording>', 'one agent for each person, with their entry and exit')
    .option('--floor <file.wkt>', "replaces the recording's walls and obstacles")
    .action(async (path: string, options: NamingOptions & { replay: string; floor?: string }) => {
      const request = {
        name: options.as,
        replace: options.replace,
        recording: options.replay,
        floorPath: options.floor,
      };
      printItem(options, await withProject(path, (project) => createReplay(project, request)));
    });
}
