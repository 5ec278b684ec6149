import type { Command } from 'commander';
import { tableText } from '../../../core/analysis/compare/table.ts';
import { scoreRows, scoreTable, sourceText } from '../../../core/behaviour/classifier/report.ts';
import type { Classification } from '../../../core/behaviour/classifier/review.ts';
import { RULE_TEXTS } from '../../../core/behaviour/classifier/rules.ts';
import { tagsCsv } from '../../../core/formats/tags-csv.ts';
import { classifyRecording } from '../../actions/classifier.ts';
import { type CommonOptions, projectCommand, SET_OPTION } from '../arguments.ts';
import { factLines, printResult, tell, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

export function classifyCommand(program: Command): void {
  projectCommand(program, 'classify', 'suggest behaviours, and print them as CSV: id,start,end,behaviour,confidence')
    .argument('<recording>', 'a recording, video or run')
    .option('--trained-on <recordings...>', 'the recordings whose tags it learns from; without tags, rules are used')
    .option(...SET_OPTION)
    .action(async (path: string, recording: string, options: CommonOptions & { trainedOn?: string[] }) => {
      const request = { recording, trainedOn: options.trainedOn ?? [], settings: options.set };
      const result = await withProject(path, (project, work) => classifyRecording(project, work, request));
      warn(...result.notes);
      tell(...accountOf(result));
      printResult(options, summaryOf(result), tagsCsv(result.suggestions, { confidence: true }).trimEnd());
    });
}

function accountOf({ report, againstTags, name }: Classification): string[] {
  if (!report) return [sourceText(report), factLines(RULE_TEXTS)];
  const scores = (title: string, confusion: number[][]): string =>
    `${title}:\n${tableText(scoreTable(title, report, confusion))}`;
  return [
    sourceText(report),
    scores('Tested on people kept apart from training', report.confusion),
    ...(againstTags ? [scores(`Tested on the tags of "${name}"`, againstTags)] : []),
  ];
}

function summaryOf({ report, againstTags, notes, suggestions }: Classification): object {
  const testOf = (confusion?: number[][]): object | undefined =>
    report && confusion && { scores: scoreRows(report, confusion), confusion };
  return {
    method: report ? 'forest' : 'rules',
    trainedOn: report?.trainedOn,
    synthetic: report?.synthetic,
    crossValidation: testOf(report?.confusion),
    againstTags: testOf(againstTags),
    features: report?.features.map(({ label, unit, importance }) => ({ name: label, unit, importance })),
    rules: report ? undefined : RULE_TEXTS.map(([behaviour, rule]) => ({ behaviour, rule })),
    warnings: notes,
    suggestions: suggestions.map(({ person, ...rest }) => ({ id: person, ...rest })),
  };
}
