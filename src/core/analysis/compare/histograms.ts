import { roundStep } from '../../drawing/plan.ts';
import { quantileOfSorted, sorted } from '../../statistics.ts';

/** The bins reach to this quantile of the widest sample, so that a few wild values do not squeeze the rest. */
const FINE = { quantile: 0.99, bins: 50 };
/** For samples of fewer than `LARGE` values. */
const COARSE = { quantile: 0.95, bins: 30 };
const LARGE = 1000;

export interface Histograms {
  /** Bin n is from n × width up to the next. */
  width: number;
  /** For each sample, the share of its values in each bin. The last bin also holds all that is larger. */
  shares: number[][];
}

/** Of samples that are never negative, on the same bins. */
export function histogramsOf(samples: readonly number[][]): Histograms {
  const filled = samples.filter(({ length }) => length > 0);
  const grain = filled.some(({ length }) => length < LARGE) ? COARSE : FINE;
  const reach = Math.max(0.01, ...filled.map((values) => quantileOfSorted(sorted(values), grain.quantile)));
  const width = roundStep(reach / grain.bins);
  const bins = Math.floor(reach / width) + 1;
  const shares = samples.map((values) => {
    const counts = new Array<number>(bins).fill(0);
    for (const value of values) counts[Math.min(bins - 1, Math.floor(value / width + 1e-9))]++;
    return counts.map((count) => count / values.length);
  });
  return { width, shares };
}
