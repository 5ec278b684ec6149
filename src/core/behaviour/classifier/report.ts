import { matrixPlot } from '../../analysis/compare/plots/matrix-plot.ts';
import { barPlot, boxPlot } from '../../analysis/compare/plots/row-plots.ts';
import type { Plot } from '../../analysis/compare/plots/svg.ts';
import type { Sheet } from '../../analysis/compare/sheets.ts';
import { type Cell, figureCell, type Table } from '../../analysis/compare/table.ts';
import { counted } from '../../facts.ts';
import { sumOf } from '../../statistics.ts';
import { BOX_MARKS, type Report } from './classify.ts';
import { type Confusion, scoresOf } from './validation.ts';

/** Where suggestions come from, so that rules and synthetic labels never pass for more than they are. */
export function sourceText(report: Report | undefined): string {
  if (!report) return 'From fixed rules, not learned from any tags.';
  const segments = counted(sumOf(report.confusion.flat()), 'tagged segment');
  const caveat = report.synthetic
    ? ' It learned from synthetic people, so its scores say little about real people.'
    : '';
  return `From a forest trained on ${segments} of ${report.trainedOn.map((name) => `"${name}"`).join(', ')}.${caveat}`;
}

export function scoreRows(
  { classes }: Report,
  confusion: Confusion,
): { behaviour: string; segments: number; precision: number; recall: number; f1: number }[] {
  return scoresOf(confusion).map((scores, label) => ({
    behaviour: classes[label].behaviour,
    segments: sumOf(confusion[label]),
    ...scores,
  }));
}

export function scoreTable(title: string, report: Report, confusion: Confusion): Table {
  const score = (value: number): Cell => figureCell({ unit: '', digits: 2 }, value);
  // The number of people is known only for the examples that it was trained on.
  const people = (label: number): Cell[] => (confusion === report.confusion ? [report.classes[label].people] : []);
  return {
    title,
    columns: ['Behaviour', ...people(0).map(() => 'People'), 'Segments', 'Precision', 'Recall', 'F1'],
    rows: scoreRows(report, confusion).map(({ behaviour, segments, precision, recall, f1 }, label) => [
      behaviour,
      ...people(label),
      segments,
      ...[precision, recall, f1].map(score),
    ]),
  };
}

/** `againstTags` is the test on a recording that it did not learn from. */
export function reportSheets(
  report: Report,
  againstTags: Confusion | undefined,
  colourOf: (behaviour: string) => string,
): Sheet[] {
  const names = report.classes.map(({ behaviour }) => behaviour);
  const matrix = (title: string, counts: Confusion): Plot =>
    matrixPlot({ title, rowTitle: 'Tagged as', columnTitle: 'Classified as', names, counts });
  const ranked = report.features.toSorted((a, b) => b.importance - a.importance);
  const importance = barPlot({
    title: 'Importance of each feature',
    rowTitle: 'Feature',
    valueTitle: 'Share of impurity removed (%)',
    rows: ranked.map(({ label }) => label),
    series: [{ name: 'Importance', ink: 0, values: ranked.map((feature) => 100 * feature.importance) }],
  });
  const distributions = ranked.map(({ label, unit, boxes }) =>
    boxPlot({
      title: label,
      rowTitle: 'Behaviour',
      valueTitle: `${label} (${unit})`,
      rows: names,
      marks: BOX_MARKS,
      boxes,
      colours: names.map(colourOf),
    }),
  );
  const onOwnTags = (confusion: Confusion): Sheet => ({
    title: "Tested on this recording's tags",
    text: 'It did not learn from them, so this shows how well it carries over from one recording to another.',
    tables: [scoreTable("Scores on this recording's tags", report, confusion)],
    plots: [matrix("Confusion on this recording's tags (segments)", confusion)],
  });
  return [
    {
      title: 'Tested on people kept apart',
      text: 'Each segment was classified by a forest that never saw its person. Precision is how often a behaviour is right when it is found, recall is how much of it is found, and F1 joins the two: 1 is perfect.',
      tables: [scoreTable('Scores', report, report.confusion)],
      plots: [matrix('Confusion matrix (segments)', report.confusion), importance],
    },
    ...(againstTags ? [onOwnTags(againstTags)] : []),
    {
      title: 'Features by behaviour',
      text: 'The most important come first. A box holds the middle half of the tagged segments, with a mark at the median; its line runs from 5% to 95%.',
      tables: [],
      plots: distributions,
    },
  ];
}
