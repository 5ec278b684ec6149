import type { Command } from 'commander';
import { createGraph } from '../../actions/graphs.ts';
import { addingCommand, type NamingOptions, SET_OPTION } from '../arguments.ts';
import { printItem } from '../output.ts';
import { withProject } from '../with-project.ts';

export function buildCommand(program: Command): void {
  addingCommand(program, 'build', 'build a perception-action graph')
    .argument('<recordings...>', 'the recordings that supply its examples')
    .option(
      '--behaviour <name>',
      'keep only the moments with this tag; repeat it for several',
      (name: string, names: string[] = []) => [...names, name],
    )
    .option(...SET_OPTION)
    .action(async (path: string, recordings: string[], options: NamingOptions & { behaviour?: string[] }) => {
      const request = {
        name: options.as,
        replace: options.replace,
        recordings,
        behaviours: options.behaviour,
        settings: options.set,
      };
      printItem(options, await withProject(path, (project, work) => createGraph(project, work, request)));
    });
}
