import type { Command } from 'commander';
import { runWarnings } from '../../../core/project/run-warnings.ts';
import { models } from '../../../core/simulation/models.ts';
import { createRun } from '../../actions/runs.ts';
import { addingCommand, type NamingOptions, positiveNumber, SET_OPTION, wholeNumberFrom } from '../arguments.ts';
import { printItem, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

interface Options extends NamingOptions {
  examples?: string;
  model?: string;
  seed?: number;
  duration?: number;
  threads?: number;
}

export function simulateCommand(program: Command): void {
  addingCommand(program, 'simulate', 'run a scenario')
    .argument('<scenario>', 'the scenario')
    .option('--examples <graph>', "the graph for populations that name none (default: the project's only one)")
    .option('--model <model>', `${Object.keys(models).join(', ')} (default: pag)`)
    .option('--seed <n>', 'the same seed gives the same run (default: 1)', wholeNumberFrom(0))
    .option(
      '--duration <seconds>',
      'stop this long after the first entry (default: as the scenario says, or when all have arrived)',
      positiveNumber,
    )
    .option(
      '--threads <n>',
      'the most threads to use, on which the result never depends (default: one for each core)',
      wholeNumberFrom(1),
    )
    .option(...SET_OPTION)
    .action(async (path: string, scenario: string, options: Options) => {
      const { as: name, replace, examples: graph, model, seed, duration, threads, set: settings } = options;
      const run = await withProject(path, (project, work) =>
        createRun(project, work, { name, replace, scenario, graph, model, seed, duration, threads, settings }),
      );
      warn(...runWarnings(run));
      printItem(options, run);
    });
}
