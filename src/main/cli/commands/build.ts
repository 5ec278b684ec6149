import type { Command } from 'commander';
import { createGraph } from '../../actions/graphs.ts';
import { addingCommand, type NamingOptions, SET_OPTION } from '../arguments.ts';
import { printItem } from '../output.ts';
import { withProject } from '../with-project.ts';

export function buildCommand(program: Command): void {
  addingCommand(program, 'build', 'build a perception-action graph')
    .argument('<recordings...>', 'the recordings that supply its examples')
    .option(...SET_OPTION)
    .action(async (path: string, recordings: string[], options: NamingOptions) => {
      const request = { name: options.as, replace: options.replace, recordings, settings: options.set };
      printItem(options, await withProject(path, (project, work) => createGraph(project, work, request)));
    });
}
