import type { Settings } from '../../parameters.ts';
import { mean, standardDeviation } from '../../statistics.ts';
import { type BatchDesign, cellsOf, type Trial } from './design.ts';
import { BATCH_FIGURE_KEYS, type BatchFigureKey, type TrialFigures } from './figures.ts';

export interface TrialResult extends Trial {
  figures: TrialFigures;
}

export interface Batch {
  design: BatchDesign;
  /** In order of number. Some are missing if the batch was gathered before it was complete. */
  results: TrialResult[];
}

/** Over the runs to which the figure applies. */
export interface Spread {
  runs: number;
  mean: number;
  /** The sample's standard deviation, with n − 1. NaN for one run. */
  deviation: number;
  least: number;
  most: number;
}

export interface CellSummary {
  /** Only those that are varied. */
  settings: Settings;
  runs: number;
  figures: Record<BatchFigureKey, Spread>;
}

function spreadOf(all: readonly number[]): Spread {
  const values = all.filter(Number.isFinite);
  const runs = values.length;
  if (runs === 0) return { runs, mean: NaN, deviation: NaN, least: NaN, most: NaN };
  const deviation = standardDeviation(values) * Math.sqrt(runs / (runs - 1));
  return { runs, mean: mean(values), deviation, least: Math.min(...values), most: Math.max(...values) };
}

export function summariseCells({ design, results }: Batch): CellSummary[] {
  const byCell = Map.groupBy(results, ({ cell }) => cell);
  return cellsOf(design).map((settings, cell) => {
    const own = byCell.get(cell) ?? [];
    const spreads = BATCH_FIGURE_KEYS.map((key) => [key, spreadOf(own.map(({ figures }) => figures[key]))]);
    return { settings, runs: own.length, figures: Object.fromEntries(spreads) };
  });
}

/** The figures that apply to at least one run. */
export function measuredFigures({ results }: Batch): BatchFigureKey[] {
  return BATCH_FIGURE_KEYS.filter((key) => results.some(({ figures }) => Number.isFinite(figures[key])));
}
