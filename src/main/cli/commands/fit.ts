import type { Command } from 'commander';
import { fitFacts } from '../../../core/simulation/fit.ts';
import { fitModel } from '../../actions/models.ts';
import { type CommonOptions, projectCommand, SET_OPTION } from '../arguments.ts';
import { factLines, printResult } from '../output.ts';
import { withProject } from '../with-project.ts';

export function fitCommand(program: Command): void {
  projectCommand(program, 'fit', "fit a model's settings to a recording, starting from those of --set")
    .argument('<recording>', 'a recording or a run')
    .option('--model <model>', 'the model', 'lta')
    .option(...SET_OPTION)
    .action(async (path: string, recording: string, options: CommonOptions & { model: string }) => {
      const { model, set: settings } = options;
      const fit = await withProject(path, (project, work) => fitModel(project, work, { recording, model, settings }));
      const flags = Object.entries(fit.settings).map(([key, value]) => `--set ${key}=${value}`);
      const text = `${factLines(fitFacts(fit))}\nGive simulate these flags:\n--model ${model} ${flags.join(' ')}`;
      printResult(options, { model, ...fit }, text);
    });
}
