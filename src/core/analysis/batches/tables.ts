import type { Parameter, Settings, SettingValue } from '../../parameters.ts';
import { models } from '../../simulation/models.ts';
import { figureHeading, figureText } from '../compare/figures.ts';
import { lineText } from '../compare/flow.ts';
import { linePlot, type PlotPoint } from '../compare/plots/line-plot.ts';
import type { Plot } from '../compare/plots/svg.ts';
import { type Cell, figureCell, type Table } from '../compare/table.ts';
import { type BatchDesign, cellsOf, rangesText } from './design.ts';
import { BATCH_FIGURES, type BatchFigureKey } from './figures.ts';
import { type Batch, type CellSummary, measuredFigures, summariseCells } from './results.ts';

/** A batch outlives the parameters of the version that made it. */
function describe({ model }: BatchDesign, key: string): { label: string; unit: string } {
  const parameter: Parameter | undefined = models[model]?.parameters[key];
  return { label: parameter?.label ?? key, unit: parameter && 'unit' in parameter ? parameter.unit : '' };
}

const valueText = (value: SettingValue): string =>
  typeof value === 'boolean' ? (value ? 'on' : 'off') : String(value);
const valueCell = (value: SettingValue): Cell => (typeof value === 'number' ? value : String(value));

/** "Patience 4 s, Companions on". Empty when nothing is varied. */
export function settingsText(design: BatchDesign, settings: Settings): string {
  const parts = Object.entries(settings).map(([key, value]) => {
    const { label, unit } = describe(design, key);
    return `${label} ${valueText(value)} ${unit}`.trim();
  });
  return parts.join(', ');
}

/** What all the runs have in common, besides the defaults. */
export function commonText(design: BatchDesign): string {
  const { model, settings, varied, seeds, duration, line } = design;
  const changed = Object.entries(settings).filter(
    ([key, value]) => value !== models[model]?.parameters[key]?.default && !varied.some((one) => one.key === key),
  );
  const parts = [
    `Mean ± standard deviation over seeds ${rangesText(seeds)}`,
    settingsText(design, Object.fromEntries(changed)),
    duration && `Run for ${duration} s`,
    line && `Flow through ${lineText(line)}`,
  ];
  return `${parts.filter(Boolean).join('. ')}.`;
}

function spreadText(key: BatchFigureKey, cell: CellSummary): string {
  const { runs, mean, deviation } = cell.figures[key];
  const text = (value: number): string => figureText(BATCH_FIGURES[key], value);
  return `${text(mean)}${runs > 1 ? ` ± ${text(deviation)}` : ''}${runs && runs < cell.runs ? ` (${runs} of ${cell.runs})` : ''}`;
}

/** For readers: a row for each cell of the grid, with mean ± standard deviation. */
export function summaryTable(batch: Batch, keys = measuredFigures(batch)): Table {
  const { design } = batch;
  return {
    title: 'Mean and spread',
    columns: [
      ...design.varied.map(({ key }) => figureHeading(describe(design, key))),
      'Runs',
      ...keys.map((key) => figureHeading(BATCH_FIGURES[key])),
    ],
    rows: summariseCells(batch).map((cell) => [
      ...Object.values(cell.settings).map(valueText),
      cell.runs,
      ...keys.map((key) => spreadText(key, cell)),
    ]),
  };
}

const STATISTICS = { mean: 'mean', sd: 'deviation', min: 'least', max: 'most', n: 'runs' } as const;

/** The same for programs: keys as headings, and one number in a column. */
export function summaryFile(batch: Batch): Table {
  const keys = measuredFigures(batch);
  return {
    title: 'Mean and spread',
    columns: [
      ...batch.design.varied.map(({ key }) => key),
      'runs',
      ...keys.flatMap((key) => Object.keys(STATISTICS).map((suffix) => `${key}_${suffix}`)),
    ],
    rows: summariseCells(batch).map(({ settings, runs, figures }) => [
      ...Object.values(settings).map(valueCell),
      runs,
      ...keys.flatMap((key) => Object.values(STATISTICS).map((statistic) => figures[key][statistic])),
    ]),
  };
}

/** For readers: a row for each seed of one cell. */
export function cellTable(batch: Batch, cell: number, keys: readonly BatchFigureKey[]): Table {
  return {
    title: 'Runs',
    columns: ['Seed', ...keys.map((key) => figureHeading(BATCH_FIGURES[key]))],
    rows: batch.results
      .filter((result) => result.cell === cell)
      .map(({ seed, figures }) => [seed, ...keys.map((key) => figureCell(BATCH_FIGURES[key], figures[key]))]),
  };
}

/** For programs: a row for every run. */
export function runsFile(batch: Batch): Table {
  const keys = measuredFigures(batch);
  const cells = cellsOf(batch.design);
  return {
    title: 'Runs',
    columns: ['run', ...batch.design.varied.map(({ key }) => key), 'seed', ...keys],
    rows: batch.results.map(({ number, cell, seed, figures }) => [
      number,
      ...Object.values(cells[cell]).map(valueCell),
      seed,
      ...keys.map((key) => figures[key]),
    ]),
  };
}

/** A figure against the first varied parameter, with a line for each setting of the others; or against the seed. */
export function batchPlot(batch: Batch, key: BatchFigureKey): Plot {
  const { design, results } = batch;
  const { label, unit } = BATCH_FIGURES[key];
  const scale = unit === '%' ? 100 : 1;
  const common = {
    title: label,
    yTitle: unit ? `${label} (${unit})` : label,
    zoomed: true,
    ceiling: unit === '%' ? 100 : undefined,
  };
  const [across] = design.varied;
  if (!across) {
    const points = results.map(({ seed, figures }) => ({ x: seed, y: figures[key] * scale }));
    return linePlot({ ...common, xTitle: 'Seed', mark: 'dots', series: [{ name: 'Each run', ink: 0, points }] });
  }
  const isNumeric = typeof across.values[0] === 'number';
  const pointOf = ({ settings, figures }: CellSummary): PlotPoint => {
    const [value, y, spread] = [settings[across.key], figures[key].mean * scale, (figures[key].deviation || 0) * scale];
    return { x: isNumeric ? Number(value) : across.values.indexOf(value), y, low: y - spread, high: y + spread };
  };
  const lines = Map.groupBy(summariseCells(batch), ({ settings }) =>
    settingsText(design, Object.fromEntries(Object.entries(settings).slice(1))),
  );
  return linePlot({
    ...common,
    xTitle: figureHeading(describe(design, across.key)),
    mark: 'whiskers',
    categories: isNumeric ? undefined : across.values.map(valueText),
    series: [...lines].map(([name, cells], ink) => ({
      name: name || 'Mean ± standard deviation',
      ink,
      points: cells.map(pointOf).sort((a, b) => a.x - b.x),
    })),
  });
}
