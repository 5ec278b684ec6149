import { scoreAgainst, scoredTravellers } from '../src/core/analysis/compare/score.ts';
import { replayFigures, TRAVEL } from '../src/core/analysis/replay-figures.ts';
import { count, percent } from '../src/core/facts.ts';
import { noProgress } from '../src/core/progress.ts';
import { replayScenario } from '../src/core/scenario/replay.ts';
import { models } from '../src/core/simulation/models.ts';
import { simulate } from '../src/core/simulation/simulate.ts';
import type { SimulationResult } from '../src/core/simulation/simulation.ts';
import { mean } from '../src/core/statistics.ts';
import { endOf, startOf } from '../src/core/trajectories/recording.ts';
import { graphOf } from '../tests/support/authored-runs.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { replayPairs, scenes } from '../tests/support/replay-pairs.ts';
import { cpuSeconds } from './outliers/cpu-seconds.ts';
import { markdownGrid, Skipped } from './report.ts';

/** Rows beside each model's defaults. */
const VARIANTS: Record<string, Record<string, Record<string, unknown>>> = {
  'pag-classic': { 'no look-ahead or turning': { lookAhead: 0, turnRate: 0 } },
  knn: { full: { form: 'full' } },
};

const COLUMNS = {
  Distance: (value: number) => value.toFixed(2),
  Detection: (value: number) => value.toFixed(2),
  Arrived: percent,
  Contacts: (value: number) => value.toFixed(4),
  Groups: (value: number) => value.toFixed(2),
  'Guard share': percent,
  'Contacts unguarded': (value: number) => value.toFixed(4),
  'People in real time': (value: number) => count(Number(value.toPrecision(2))),
};
type Column = keyof typeof COLUMNS;
type Row = Partial<Record<Column, number>>;
const NAMES = Object.keys(COLUMNS) as Column[];

const meanOf = (rows: Row[]): Row =>
  Object.fromEntries(NAMES.map((name) => [name, mean(rows.map((row) => row[name] ?? NaN))]));
const cellsOf = (row: Row): string[] =>
  NAMES.map((name) => (Number.isFinite(row[name]) ? COLUMNS[name](row[name]!) : ''));

function preparePair([examples, scene]: (typeof replayPairs)[number]) {
  const [source, real] = [scenes[examples](), scenes[scene]()];
  return {
    name: `${examples} → ${scene}`,
    real,
    reference: { ...scoredTravellers(real.tracks, TRAVEL), everyone: real.tracks },
    request: { scenario: replayScenario(real), graph: { ...graphOf(source), sources: [source] } },
  };
}

function measure(pair: ReturnType<typeof preparePair>, model: string, settings: Record<string, unknown>): Row {
  const request = { ...pair.request, model, settings, seed: 1 };
  // This run comes first, so that the timed one finds the model's indexes built.
  const unguarded = simulate({ ...request, isUnguarded: true }, noProgress).recording;
  let run!: SimulationResult;
  const seconds = cpuSeconds(() => (run = simulate(request, noProgress)));
  const { tracks } = run.recording;
  const { figures } = scoreAgainst(pair.reference, tracks, { people: 'same', travel: TRAVEL });
  return {
    Distance: figures.distance,
    Detection: figures.detection,
    Arrived: figures.arrived,
    Contacts: figures.contacts,
    Groups: figures.groups,
    'Guard share': run.report.guardShare,
    'Contacts unguarded': replayFigures(pair.real, unguarded).contacts,
    'People in real time': tracks.reduce((sum, track) => sum + endOf(track) - startOf(track), 0) / seconds,
  };
}

export default async function everyModel(): Promise<string> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  const pairs = replayPairs.map(preparePair);
  const block = (name: string, rows: Row[]): string[][] => [
    [name, 'Mean', ...cellsOf(meanOf(rows))],
    ...rows.map((row, i) => ['', pairs[i].name, ...cellsOf(row)]),
  ];
  const real = pairs.map(({ reference: { movement } }) => ({ Contacts: movement.contacts, Groups: movement.groups }));
  const blocks = Object.keys(models).flatMap((model) =>
    Object.entries({ '': {}, ...VARIANTS[model] }).flatMap(([variant, settings]) =>
      block(
        `\`${model}\`${variant && `, ${variant}`}`,
        pairs.map((pair) => measure(pair, model, settings)),
      ),
    ),
  );
  return markdownGrid(['Model', 'Examples → scene', ...NAMES], [...block('Real people', real), ...blocks]);
}
