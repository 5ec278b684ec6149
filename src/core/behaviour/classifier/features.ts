import type { Bond } from './companion.ts';
import type { ClassifierSettings } from './parameters.ts';
import type { Walk } from './walks.ts';

export interface FeatureName {
  label: string;
  /** Empty for a count or a ratio. */
  unit: string;
}

/** Makes, for one walk, what describes its segment from step `first` up to step `end`. */
type Describer = (walk: Walk, companion: Bond) => (first: number, end: number) => number;

interface Feature extends FeatureName {
  of: Describer;
}

function runningSums(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1);
  values.forEach((value, i) => (sums[i + 1] = sums[i] + value));
  return sums;
}

/** From running sums, since a history grows with every segment. */
function meanOf(values: Float64Array): (first: number, end: number) => number {
  const sums = runningSums(values);
  return (first, end) => (sums[end] - sums[first]) / (end - first);
}

function deviationOf(values: Float64Array): (first: number, end: number) => number {
  const [mean, meanSquare] = [meanOf(values), meanOf(values.map((value) => value * value))];
  return (first, end) => Math.sqrt(Math.max(0, meanSquare(first, end) - mean(first, end) ** 2));
}

const QUANTITIES = [
  { series: 'speed', label: 'Speed', unit: 'm/s' },
  { series: 'turning', label: 'Turning', unit: '°/s' },
  { series: 'spacing', label: 'Nearest person', unit: 'm' },
] as const;

/** Table 6.2 of the thesis. A history runs from where the person is first seen to the end of the segment. */
const THESIS_FEATURES: Feature[] = [false, true].flatMap((isHistory) =>
  QUANTITIES.flatMap(({ series, label, unit }) =>
    Object.entries({ mean: meanOf, deviation: deviationOf }).map(([name, statisticOf]): Feature => ({
      label: `${label}, ${name}${isHistory ? ' so far' : ''}`,
      unit,
      of(walk) {
        const statistic = statisticOf(walk[series]);
        return (first, end) => statistic(isHistory ? 0 : first, end);
      },
    })),
  ),
);

/** The twelve cannot tell strangers who stand side by side from friends who came together. */
const WALKED_TOGETHER: Feature = { label: 'Walked together', unit: 'm', of: (_, companion) => () => companion.metres };

export const FEATURES: readonly Feature[] = [...THESIS_FEATURES, WALKED_TOGETHER];

/** How many of the features, from the first, the forest is given. */
export function featureCount({ features }: ClassifierSettings): number {
  return features === 'thesis' ? THESIS_FEATURES.length : FEATURES.length;
}
