import type { Command } from 'commander';
import { createSample } from '../../actions/sample.ts';
import { workOnThisThread } from '../../jobs/work.ts';
import { type CommonOptions, projectCommand } from '../arguments.ts';
import { printResult, showProgress } from '../output.ts';

export function sampleCommand(program: Command): void {
  projectCommand(program, 'sample', 'create the synthetic sample project').action(
    async (path: string, options: CommonOptions) => {
      await createSample(path, workOnThisThread(showProgress));
      printResult(options, { project: path }, `Wrote ${path}`);
    },
  );
}
