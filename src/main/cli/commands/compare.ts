import { type Command, InvalidArgumentError } from 'commander';
import type { Comparison } from '../../../core/analysis/compare/comparison.ts';
import {
  brokenLimits,
  checkLimits,
  type FigureKey,
  FIGURES,
  type Figures,
  type Limit,
} from '../../../core/analysis/compare/figures.ts';
import { type FlowLine, flowThrough } from '../../../core/analysis/compare/flow.ts';
import { reportHtml } from '../../../core/analysis/compare/report.ts';
import { type Crossings, figuresTable, flowSheet } from '../../../core/analysis/compare/sheets.ts';
import { tableCsv, tableText } from '../../../core/analysis/compare/table.ts';
import { parseNumber } from '../../../core/formats/lines.ts';
import { mean } from '../../../core/statistics.ts';
import { compare, readFlowLine } from '../../actions/comparisons.ts';
import { writeWhole } from '../../files/write-file.ts';
import { type CommonOptions, projectCommand, SET_OPTION } from '../arguments.ts';
import { LINE_OPTION } from '../line-option.ts';
import { printResult, printText, tell, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

interface Options extends CommonOptions {
  reference: string;
  report?: string;
  table?: string;
  line?: FlowLine;
  max?: Limit[];
  min?: Limit[];
}

/** Apart from 1, so that a script can tell a poor run from a command that could not be carried out. */
const OVER_THE_LIMIT = 2;

function addLimit(kind: Limit['kind']): (text: string, limits?: Limit[]) => Limit[] {
  return (text, limits = []) => {
    const [figure, number = '', ...rest] = text.split('=');
    const value = parseNumber(number);
    if (!Number.isFinite(value) || rest.length) throw new InvalidArgumentError('Write it as figure=number.');
    return [...limits, { figure, kind, value }];
  };
}

export function compareCommand(program: Command): void {
  projectCommand(program, 'compare', 'compare runs or recordings with a reference')
    .argument('<recording...>', 'runs or recordings')
    .requiredOption('--reference <recording>', 'what they should be like')
    .option('--report <file.html>', 'write all the figures and plots as one page')
    .option('--table <file.csv>', 'write the figures; - for standard output')
    .option(...LINE_OPTION)
    .option(
      '--max <figure=number>',
      `exit with ${OVER_THE_LIMIT} if a run is above this: ${Object.keys(FIGURES).join(', ')}`,
      addLimit('max'),
    )
    .option('--min <figure=number>', `exit with ${OVER_THE_LIMIT} if a run is below this`, addLimit('min'))
    .option(...SET_OPTION)
    .action(async (path: string, recordings: string[], options: Options) => {
      const { reference, max = [], min = [] } = options;
      const limits = [...max, ...min];
      checkLimits(limits);
      const { comparison, subjects, line } = await withProject(path, async (project, work) => ({
        line: options.line ?? readFlowLine(project, reference),
        ...(await compare(project, work, { recordings, reference, settings: options.set })),
      }));
      const crossings = line && { line, flows: subjects.map(({ recording }) => flowThrough(recording.tracks, line)) };
      const table = figuresTable(comparison);
      if (crossings) table.rows.push(...flowSheet(comparison.sides, crossings).tables[0].rows.slice(0, 3));
      const summary = summarise(comparison, crossings);
      const broken = summary.runs.flatMap((run) => brokenLimits(run.name, run, limits));

      warn(...comparison.warnings);
      tell(...comparison.notes);
      if (options.report) await writeWhole(options.report, [reportHtml(comparison, crossings)]);
      if (options.table && options.table !== '-') await writeWhole(options.table, [tableCsv(table)]);
      if (options.table === '-') await printText([tableCsv(table)]);
      else printResult(options, { ...summary, brokenLimits: broken }, tableText(table));
      if (broken.length === 0) return;
      tell(`footfall: ${broken.join('; ')}.`);
      process.exitCode = OVER_THE_LIMIT;
    });
}

/** JSON writes NaN, for a figure that does not apply, as null. */
function summarise(
  { sides, warnings, notes }: Comparison,
  crossings: Crossings | undefined,
): { runs: (Figures & { name: string })[] } & Record<string, unknown> {
  const [reference, ...runs] = sides.map(({ name, people, isMatched, figures, travelTimes }, side) => ({
    name,
    people,
    counted: travelTimes.length,
    ...(side > 0 && { samePeople: isMatched }),
    ...(figures as Figures),
    flow: crossings?.flows[side].rate ?? NaN,
    travelTime: mean(travelTimes.map(({ seconds }) => seconds)),
  }));
  const means = (Object.keys(FIGURES) as FigureKey[]).map((key) => [key, mean(runs.map((run) => run[key]))]);
  return { reference, runs, mean: Object.fromEntries(means), line: crossings?.line ?? null, warnings, notes };
}
