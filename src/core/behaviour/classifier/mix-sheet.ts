import { barPlot } from '../../analysis/compare/plots/row-plots.ts';
import type { Sheet } from '../../analysis/compare/sheets.ts';
import type { Cell } from '../../analysis/compare/table.ts';
import { count } from '../../facts.ts';
import type { Mixes } from './mix.ts';

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const tenths = (value: number): Cell => ({ value, text: Number.isFinite(value) ? value.toFixed(1) : '–' });
const whole = (value: number): Cell => ({ value, text: count(Math.round(value)) });

/** Section 6.3.1 of the thesis: the share of each behaviour, beside the reference's. */
export function mixSheet({ classes, sides }: Mixes): Sheet {
  const names = sides.map(({ name }, side) => (side === 0 && sides.length > 1 ? `${name} (reference)` : name));
  const shares = sides.map(({ seconds }) => seconds.map((value) => (100 * value) / sum(seconds)));
  const differences = shares.map((own) => sum(own.map((share, label) => Math.abs(share - shares[0][label]))) / 2);
  const summary: [row: Cell[], help: string][] = [
    [['People', ...sides.map(({ people }) => whole(people))], ''],
    [['Time (s)', ...sides.map(({ seconds }) => whole(sum(seconds)))], 'Summed over people.'],
  ];
  if (sides.length > 1)
    summary.unshift([
      ['Difference (%)', '', ...differences.slice(1).map(tenths)],
      "The share of time that would have to change behaviour to match the reference's mix.",
    ]);
  const table = {
    title: 'Mix of behaviours',
    columns: ['Behaviour', ...names],
    rows: [
      ...classes.map((name, label) => [`${name} (%)`, ...shares.map((own) => tenths(own[label]))]),
      ...summary.map(([row]) => row),
    ],
    help: [...classes.map(() => ''), ...summary.map(([, help]) => help)],
  };
  const plot = barPlot({
    title: 'Time in each behaviour',
    rowTitle: 'Behaviour',
    valueTitle: 'Share of time (%)',
    rows: classes,
    series: names.map((name, side) => ({ name, ink: side - 1, values: shares[side] })),
  });
  return {
    title: 'Mix of behaviours',
    text: 'One classifier judges every side, tagged or not, so that its mistakes fall on all alike.',
    tables: [table],
    plots: [plot],
  };
}
