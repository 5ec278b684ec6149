import { count } from '../../facts.ts';
import { decimal } from '../../formats/lines.ts';
import { mean, quantileOfSorted, sorted } from '../../statistics.ts';
import { type Measure, MEASURES } from '../replay-figures.ts';
import type { Comparison, Side } from './comparison.ts';
import { type Figure, figureHeading, type FigureKey, FIGURES } from './figures.ts';
import { type Flow, type FlowLine, lineText } from './flow.ts';
import { linePlot, type PlotPoint, type Series } from './plots/line-plot.ts';
import { mapPlot } from './plots/map-plot.ts';
import type { Plot } from './plots/svg.ts';
import { type Cell, figureCell, type Table } from './table.ts';

/** One topic, as the page and the report both show it. */
export interface Sheet {
  title: string;
  text: string;
  tables: Table[];
  plots: Plot[];
}

/** `flows` are in the order of the sides. */
export interface Crossings {
  line: FlowLine;
  flows: Flow[];
}

function namesOf(sides: readonly Pick<Side, 'name'>[]): string[] {
  return sides.map(({ name }, index) => (index ? name : `${name} (reference)`));
}

function seriesOf(sides: readonly Pick<Side, 'name'>[], pointsOf: (index: number) => PlotPoint[]): Series[] {
  return namesOf(sides).map((name, index) => ({ name, ink: index - 1, points: pointsOf(index) }));
}

const whole = (value: number): Cell => ({ value, text: count(value) });
const rounded = (value: number, digits: number): Cell => figureCell({ unit: '', digits }, value);

export function figuresTable({ sides }: Comparison): Table {
  const keys = (Object.keys(FIGURES) as FigureKey[]).filter((key) => key !== 'flow');
  const cell = (key: FigureKey, value?: number): Cell => (value === undefined ? '' : figureCell(FIGURES[key], value));
  return {
    title: 'Figures',
    columns: ['Figure', ...namesOf(sides)],
    rows: [
      ['People', ...sides.map(({ people }) => whole(people))],
      ['People who count', ...sides.map(({ travelTimes }) => whole(travelTimes.length))],
      ...keys.map((key) => [figureHeading(FIGURES[key]), ...sides.map(({ figures }) => cell(key, figures[key]))]),
    ],
    help: ['', 'Those who end far enough from their start.', ...keys.map((key) => (FIGURES[key] as Figure).help ?? '')],
  };
}

function figuresSheet(comparison: Comparison): Sheet {
  return {
    title: 'Figures',
    text: `Both sides are sampled every 0.4 s, and people count if they end ${comparison.settings.travel} m or more from their start. Contacts and groups are best when they are as in the reference.`,
    tables: [figuresTable(comparison)],
    plots: [],
  };
}

const QUANTITIES: Record<Measure, { title: string; unit: string; of: string; scale?: number }> = {
  speed: { title: 'Speed', unit: 'm/s', of: 'steps' },
  acceleration: { title: 'Acceleration', unit: 'm/s²', of: 'steps' },
  turning: { title: 'Turning', unit: '°/s', of: 'steps', scale: 180 / Math.PI },
  spacing: { title: 'Spacing', unit: 'm', of: 'steps' },
  duration: { title: 'Duration', unit: 's', of: 'people' },
  length: { title: 'Path length', unit: 'm', of: 'people' },
};

function distributionsSheet({ sides, histograms }: Comparison): Sheet {
  const plots = MEASURES.map((measure) => {
    const { title, unit, of, scale = 1 } = QUANTITIES[measure];
    const { width, shares } = histograms[measure];
    const series = seriesOf(sides, (side) =>
      [...shares[side], 0].map((share, bin) => ({ x: bin * width * scale, y: 100 * share })),
    );
    return linePlot({ title, xTitle: `${title} (${unit})`, yTitle: `Share of ${of} (%)`, mark: 'bars', series });
  });
  const text = 'The last bin also holds all that is larger. Spacing is the distance to the nearest person, up to 5 m.';
  return { title: 'Distributions', text, tables: [], plots };
}

function mapsSheet({ sides }: Comparison): Sheet {
  const names = namesOf(sides);
  const mapsOf = (key: 'density' | 'speed', title: string, unit: string): Plot[] => {
    const tops = sides.map(({ maps }) => quantileOfSorted(sorted(maps[key].filter(Number.isFinite)), 0.98) || 0);
    const highest = Math.max(...tops) || 1;
    return sides.map(({ maps, obstacles }, side) =>
      mapPlot({
        title: `${title}: ${names[side]}`,
        quantity: `Mean ${key} (${unit})`,
        grid: maps.grid,
        values: maps[key],
        highest,
        obstacles,
      }),
    );
  };
  return {
    title: 'Maps',
    text: `Everyone, over the whole time, in cells of ${decimal(sides[0].maps.grid.cell, 2)} m. Maps of one kind share their colours, and the last also holds all that is larger. Lines are walls.`,
    tables: [],
    plots: [...mapsOf('density', 'Density', 'people/m²'), ...mapsOf('speed', 'Speed', 'm/s')],
  };
}

function speedSheet({ sides, settings }: Comparison): Sheet {
  const title = 'Speed against density';
  const series = seriesOf(sides, (side) =>
    sides[side].speedByDensity.map(({ density, median, low, high }) => ({ x: density, y: median, low, high })),
  );
  return {
    title,
    text: `The median speed, and the middle half as a band. Density counts the others within ${settings.densityRadius} m of a person, so it reads low beside a wall.`,
    tables: [],
    plots: [linePlot({ title, xTitle: 'Density (people/m²)', yTitle: 'Speed (m/s)', mark: 'band', series })],
  };
}

/** A count that rises by `rise` at each of the ascending values. */
function risingAt(ascending: ArrayLike<number>, rise: number): PlotPoint[] {
  const points = Array.from(ascending, (x, index) => ({ x, y: (index + 1) * rise }));
  return points.length ? [{ x: points[0].x, y: 0 }, ...points] : [];
}

function travelSheet({ sides }: Comparison): Sheet {
  const times = sides.map(({ travelTimes }) => sorted(travelTimes.map(({ seconds }) => seconds)));
  const quantileRow = (name: string, share: number): Cell[] => [
    name,
    ...times.map((own) => rounded(quantileOfSorted(own, share), 1)),
  ];
  const table: Table = {
    title: 'Travel times',
    columns: ['Figure', ...namesOf(sides)],
    rows: [
      ['Mean (s)', ...times.map((own) => rounded(mean(own), 1))],
      quantileRow('Median (s)', 0.5),
      quantileRow('95th percentile (s)', 0.95),
      quantileRow('Longest (s)', 1),
      ['First in to last out (s)', ...sides.map(({ span }) => rounded(span.end - span.start, 1))],
    ],
  };
  const real = new Map(sides[0].travelTimes.map(({ id, seconds }) => [id, seconds]));
  const pairs = seriesOf(sides, (side) =>
    sides[side].travelTimes.map(({ id, seconds }) => ({ x: real.get(id) ?? NaN, y: seconds })),
  ).filter((_, side) => side > 0 && sides[side].isMatched);
  const finished = seriesOf(sides, (side) => risingAt(times[side], 100 / times[side].length));
  const plots = [
    linePlot({
      title: 'Travel times',
      xTitle: 'Travel time (s)',
      yTitle: 'People who took no longer (%)',
      mark: 'steps',
      series: finished,
    }),
  ];
  if (pairs.length) {
    const titles = { title: "Each person's travel time", xTitle: 'In the reference (s)', yTitle: 'In the run (s)' };
    plots.push(linePlot({ ...titles, mark: 'dots', series: pairs, diagonal: true }));
  }
  return { title: 'Travel times', text: 'From the first sight of a person to the last.', tables: [table], plots };
}

export function flowSheet(sides: readonly Pick<Side, 'name'>[], { line, flows }: Crossings): Sheet {
  const table: Table = {
    title: 'Flow',
    columns: ['Figure', ...namesOf(sides)],
    rows: [
      [figureHeading(FIGURES.flow), ...flows.map(({ rate }) => figureCell(FIGURES.flow, rate))],
      ['For each metre (people/m/s)', ...flows.map(({ specificRate }) => rounded(specificRate, 2))],
      ['People who cross', ...flows.map(({ times }) => whole(times.length))],
      ['To the left', ...flows.map(({ leftward }) => whole(leftward))],
      ['To the right', ...flows.map(({ times, leftward }) => whole(times.length - leftward))],
    ],
  };
  const series = seriesOf(sides, (side) => risingAt(flows[side].times, 1));
  return {
    title: 'Flow',
    text: `Through ${lineText(line)}, first crossing to last. A person counts once. Left and right are as seen from the line's start.`,
    tables: [table],
    plots: [
      linePlot({ title: 'Crossings', xTitle: 'Time (s)', yTitle: 'People who have crossed', mark: 'steps', series }),
    ],
  };
}

export function comparisonSheets(comparison: Comparison, crossings?: Crossings): Sheet[] {
  return [
    ...[figuresSheet, distributionsSheet, mapsSheet, speedSheet, travelSheet].map((sheetOf) => sheetOf(comparison)),
    ...(crossings ? [flowSheet(comparison.sides, crossings)] : []),
  ];
}
