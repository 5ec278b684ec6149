// The entry point of the `footfall` command.
import { Command } from 'commander';
import { version } from '../../../package.json';
import { InputError } from '../../core/input-error.ts';
import { bundleAround } from '../api/bundle.ts';
import { backupsCommand } from './commands/backups.ts';
import { batchCommands } from './commands/batch.ts';
import { boxesCommand } from './commands/boxes.ts';
import { buildCommand } from './commands/build.ts';
import { calibrateCommand } from './commands/calibrate.ts';
import { catalogueCommand } from './commands/catalogue.ts';
import { classifyCommand } from './commands/classify.ts';
import { compareCommand } from './commands/compare.ts';
import { exportCommand } from './commands/export.ts';
import { fitCommand } from './commands/fit.ts';
import { followCommand } from './commands/follow.ts';
import { frameCommand } from './commands/frame.ts';
import { groupsCommand } from './commands/groups.ts';
import { importCommand } from './commands/import.ts';
import { infoCommand } from './commands/info.ts';
import { openCommand } from './commands/open.ts';
import { outliersCommand } from './commands/outliers.ts';
import { parametersCommand } from './commands/parameters.ts';
import { sampleCommand } from './commands/sample.ts';
import { scenarioCommand } from './commands/scenario.ts';
import { serveCommand } from './commands/serve.ts';
import { simulateCommand } from './commands/simulate.ts';
import { syntheticTrafficCommand } from './commands/synthetic-traffic.ts';
import { tagsCommand } from './commands/tags.ts';
import { videoCommand } from './commands/video.ts';
import { tell } from './output.ts';

const commands = [
  importCommand,
  exportCommand,
  infoCommand,
  backupsCommand,
  videoCommand,
  frameCommand,
  followCommand,
  calibrateCommand,
  boxesCommand,
  groupsCommand,
  tagsCommand,
  classifyCommand,
  buildCommand,
  scenarioCommand,
  simulateCommand,
  fitCommand,
  serveCommand,
  outliersCommand,
  compareCommand,
  batchCommands,
  catalogueCommand,
  sampleCommand,
  syntheticTrafficCommand,
  parametersCommand,
];

const program = new Command('footfall')
  .description('Turn recordings of real people into simulated crowds, and see where a simulation looks wrong.')
  .version(version)
  .enablePositionalOptions()
  .helpCommand(true)
  .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'footfall:')) });
const bundle = bundleAround(import.meta.dirname);
openCommand(program, bundle);
for (const add of commands) add(program, bundle);

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') tell(`footfall: Cannot write the output: ${error.message}.`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

try {
  await program.parseAsync();
} catch (error) {
  // Anything but an InputError is our own fault, and its stack is what a report of it needs.
  tell(`footfall: ${error instanceof InputError ? error.message : error instanceof Error ? error.stack : error}`);
  process.exitCode = 1;
}
