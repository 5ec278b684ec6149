import type { Command } from 'commander';
import { addSyntheticTraffic } from '../../actions/synthetic-traffic.ts';
import { addingCommand, type NamingOptions, wholeNumberFrom } from '../arguments.ts';
import { printItem } from '../output.ts';
import { withLazyProject } from '../with-project.ts';

export function syntheticTrafficCommand(program: Command): void {
  addingCommand(program, 'synthetic-traffic', 'add a made-up recording of walkers, bicycles, tricycles and cars')
    .option('--seed <n>', 'the same seed gives the same recording (default: 1)', wholeNumberFrom(0))
    .action(async (path: string, options: NamingOptions & { seed?: number }) => {
      const { as: name, replace, seed } = options;
      const add = withLazyProject(path, { create: true }, (project, work) =>
        addSyntheticTraffic(project, work, { name, replace, seed }),
      );
      printItem(options, await add);
    });
}
