import { resolve } from 'node:path';
import type { Command } from 'commander';
import { summariseCells } from '../../core/analysis/batches/results.ts';
import { commonText, runsFile, summaryFile, summaryTable } from '../../core/analysis/batches/tables.ts';
import { tableCsv, tableText } from '../../core/analysis/compare/table.ts';
import { InputError } from '../../core/input-error.ts';
import { loadBatch } from '../actions/batches.ts';
import { writeWhole } from '../files/write-file.ts';
import type { Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import type { CommonOptions } from './arguments.ts';
import { itemSummary, itemText, printResult, printText } from './output.ts';

export interface TableOptions extends CommonOptions {
  table?: string;
  runs?: string;
}

export function withTableOptions(command: Command): Command {
  return command
    .option('--table <file.csv>', 'write the mean and spread of each cell; - for standard output')
    .option('--runs <file.csv>', 'write the figures of each run; - for standard output');
}

export async function printBatch(project: Project, reference: Reference, options: TableOptions): Promise<void> {
  const { item, batch } = loadBatch(project, reference);
  const files = [
    [options.table, summaryFile],
    [options.runs, runsFile],
  ] as const;
  for (const [path, tableOf] of files) {
    if (path)
      await (path === '-' ? printText([tableCsv(tableOf(batch))]) : writeWhole(path, [tableCsv(tableOf(batch))]));
  }
  if (files.some(([path]) => path === '-')) return;
  const summary = { ...itemSummary(item), design: batch.design, cells: summariseCells(batch), results: batch.results };
  printResult(
    options,
    summary,
    `${itemText(item)}\n\n${tableText(summaryTable(batch))}\n\n${commonText(batch.design)}`,
  );
}

export const PROGRAM_OPTION = [
  '--program <path>',
  'what the printed commands call, such as footfall (default: this Node and this copy of Footfall)',
] as const;

/** For POSIX shells, in which nothing between single quotes has a meaning. */
function shellWord(text: string): string {
  if (/[\r\n]/.test(text))
    throw new InputError(
      'A command must fit on one line, so its paths cannot hold a line break; choose another folder.',
    );
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** Gives the command for a run. Its paths are absolute, so that it works from any folder. */
export function commandMaker(folder: string, program: string | undefined): (number: number) => string {
  const words = [...(program ? [program] : [process.execPath, process.argv[1]]), 'batch-run', resolve(folder)];
  const start = words.map(shellWord).join(' ');
  return (number) => `${start} ${number}`;
}

export async function printCommands({ json }: CommonOptions, commands: string[]): Promise<void> {
  if (json) printResult({ json }, { commands }, '');
  else await printText(commands.map((command) => `${command}\n`));
}
