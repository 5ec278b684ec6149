import type { Command } from 'commander';
import { declaredParameters, parameterReference } from '../../../core/parameter-reference.ts';
import { type CommonOptions, subcommand } from '../arguments.ts';
import { printResult } from '../output.ts';

export function parametersCommand(program: Command): void {
  subcommand(program, 'parameters', 'list what --set can set').action((options: CommonOptions) =>
    printResult(options, declaredParameters, parameterReference()),
  );
}
