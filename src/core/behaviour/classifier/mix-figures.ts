import { barPlot } from '../../analysis/compare/plots/row-plots.ts';
import type { Plot } from '../../analysis/compare/plots/svg.ts';
import type { Cell, Table } from '../../analysis/compare/table.ts';
import { count } from '../../facts.ts';
import { sumOf } from '../../statistics.ts';
import type { Mixes } from './mix.ts';

const tenths = (value: number): Cell => ({ value, text: Number.isFinite(value) ? value.toFixed(1) : '–' });
const whole = (value: number): Cell => ({ value, text: count(Math.round(value)) });

/** Section 6.3.1 of the thesis: the share of each behaviour, beside the reference's. */
export function mixFigures({ classes, sides }: Mixes): { table: Table; plot: Plot } {
  const names = sides.map(({ name }, side) => (side === 0 && sides.length > 1 ? `${name} (reference)` : name));
  const shares = sides.map(({ seconds }) => seconds.map((value) => (100 * value) / sumOf(seconds)));
  const differences = shares.map((own) => sumOf(own.map((share, label) => Math.abs(share - shares[0][label]))) / 2);
  const table = {
    title: 'Mix of behaviours',
    columns: ['Behaviour', ...names],
    rows: [
      ...classes.map((name, label) => [`${name} (%)`, ...shares.map((own) => tenths(own[label]))]),
      ...(sides.length > 1 ? [['Difference (%)', '', ...differences.slice(1).map(tenths)]] : []),
      ['People', ...sides.map(({ people }) => whole(people))],
      ['Their time (s)', ...sides.map(({ seconds }) => whole(sumOf(seconds)))],
    ],
  };
  const plot = barPlot({
    title: 'Time in each behaviour',
    rowTitle: 'Behaviour',
    valueTitle: 'Share of time (%)',
    rows: classes,
    series: names.map((name, side) => ({ name, ink: side - 1, values: shares[side] })),
  });
  return { table, plot };
}
