import { type Command, InvalidArgumentError, Option } from 'commander';
import type { FlowLine } from '../../../core/analysis/compare/flow.ts';
import { counted } from '../../../core/facts.ts';
import { models } from '../../../core/simulation/models.ts';
import { type BatchRequest, createBatch, keepTrial } from '../../actions/batches.ts';
import { gatherBatch, runScattered, scatterBatch, surveyFolder } from '../../actions/scattered-batches.ts';
import type { Bundle } from '../../api/bundle.ts';
import { workInThreads } from '../../jobs/work-in-threads.ts';
import { workOnThisThread } from '../../jobs/work.ts';
import {
  addingCommand,
  type CommonOptions,
  type NamingOptions,
  positiveNumber,
  projectCommand,
  SET_OPTION,
  subcommand,
  wholeNumberFrom,
} from '../arguments.ts';
import {
  commandMaker,
  printBatch,
  printCommands,
  PROGRAM_OPTION,
  type TableOptions,
  withTableOptions,
} from '../batch-output.ts';
import { LINE_OPTION } from '../line-option.ts';
import { printItem, printResult, showProgress, tell, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

interface BatchOptions extends NamingOptions, TableOptions {
  seeds: string;
  vary?: BatchRequest['vary'];
  examples?: string;
  model?: string;
  duration?: number;
  reference?: string | false;
  line?: FlowLine;
  threads?: number;
  commands?: string;
  program?: string;
}

interface GatherOptions extends Partial<NamingOptions>, TableOptions {
  missing?: boolean;
  partial?: boolean;
  program?: string;
}

export function batchCommands(program: Command, bundle: Bundle): void {
  batchCommand(program, bundle);
  runCommand(program);
  gatherCommand(program);
  tableCommand(program);
  keepCommand(program);
}

function addVaried(text: string, vary: BatchRequest['vary'] = []): BatchRequest['vary'] {
  const [, key, values] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError('Write it as key=a,b,c or key=first:last:step.');
  return [...vary, { key, values }];
}

function batchCommand(program: Command, { workerPath }: Bundle): void {
  const scatter = new Option(
    '--commands <folder>',
    'run nothing: write the plan to this folder, and print one command for each run',
  );
  withTableOptions(addingCommand(program, 'batch', 'repeat a scenario over seeds and a grid of parameters'))
    .argument('<scenario>', 'the scenario')
    .option('--seeds <list>', 'numbers and ranges, as 1-10 or 1,4,9', '1-5')
    .option(
      '--vary <key=values>',
      'a parameter of the model, as key=a,b,c or key=first:last:step; repeat it for a grid',
      addVaried,
    )
    .option(...SET_OPTION)
    .option('--examples <graph>', 'as for simulate')
    .option('--model <model>', `as for simulate: ${Object.keys(models).join(', ')}`)
    .option('--duration <seconds>', 'as for simulate', positiveNumber)
    .option(
      '--reference <recording>',
      'score the runs against this (default: what the scenario replays or was learned from)',
    )
    .option('--no-reference', 'score them against nothing')
    .option(...LINE_OPTION)
    .option('--threads <n>', 'the most runs at once (default: one for each core)', wholeNumberFrom(1))
    .addOption(scatter.conflicts(['table', 'runs', 'threads']))
    .option(...PROGRAM_OPTION)
    .action((path: string, scenario: string, options: BatchOptions) =>
      withProject(path, async (project) => {
        const { as: name, replace, examples: graph, model, duration, set: settings, seeds, vary = [], line } = options;
        const reference = options.reference === false ? null : options.reference;
        const request = { name, replace, scenario, graph, model, duration, settings, seeds, vary, reference, line };
        if (options.commands === undefined) {
          const { id } = await workInThreads(workerPath, showProgress, (work) =>
            createBatch(project, work, request, options.threads),
          );
          return printBatch(project, id, options);
        }
        const commandFor = commandMaker(options.commands, options.program);
        const numbers = await scatterBatch(project, request, options.commands);
        await printCommands(options, numbers.map(commandFor));
        tell(
          `${counted(numbers.length, 'command')}. When they have run, "footfall batch-gather" collects the results.`,
        );
      }),
    );
}

function runCommand(program: Command): void {
  subcommand(program, 'batch-run', 'make one run of a batch, without its project')
    .argument('<folder>', 'the folder that "batch --commands" wrote')
    .argument('<run>', "the run's number, from 1", wholeNumberFrom(1))
    .action(async (folder: string, run: number, options: CommonOptions) => {
      const file = await runScattered(workOnThisThread(showProgress), folder, run);
      printResult(options, { run, file }, file);
    });
}

function gatherCommand(program: Command): void {
  withTableOptions(projectCommand(program, 'batch-gather', 'collect the results of batch-run into the project'))
    .argument('<folder>', 'the folder that "batch --commands" wrote')
    .option('--as <name>', 'the name of the batch (default: the one that it was given)')
    .option('--replace', 'replace a batch of that name')
    .option('--partial', 'keep what there is, though runs are missing')
    .option('--missing', 'collect nothing: print the commands of the runs that have no result')
    .option(...PROGRAM_OPTION)
    .action(async (path: string, folder: string, options: GatherOptions) => {
      const survey = surveyFolder(folder);
      warn(...survey.warnings);
      if (options.missing) return printCommands(options, survey.missing.map(commandMaker(folder, options.program)));
      const { as: name, replace, partial } = options;
      await withProject(path, (project) =>
        printBatch(project, gatherBatch(project, survey, { name, replace, partial }).id, options),
      );
    });
}

function tableCommand(program: Command): void {
  withTableOptions(projectCommand(program, 'batch-table', 'print the results of a batch'))
    .argument('<batch>', 'the batch')
    .action((path: string, batch: string, options: TableOptions) =>
      withProject(path, (project) => printBatch(project, batch, options)),
    );
}

function keepCommand(program: Command): void {
  addingCommand(program, 'batch-keep', 'simulate one run of a batch again, and keep it')
    .argument('<batch>', 'the batch')
    .argument('<run>', "the run's number, as --runs lists it", wholeNumberFrom(1))
    .action(async (path: string, batch: string, number: number, options: NamingOptions) => {
      const request = { name: options.as, replace: options.replace, batch, number };
      printItem(options, await withProject(path, (project, work) => keepTrial(project, work, request)));
    });
}
