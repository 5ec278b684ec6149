import { quantileOfSorted, sorted } from '../statistics.ts';
import type { Feature } from './features.ts';
import { measures } from './measures.ts';
import type { Measure } from './measures/measure.ts';
import { operators } from './operators.ts';
import type { Segment } from './segments.ts';

/** A feature as the reference has it. Detectors count in its spread, so that no unit outweighs another. */
export interface Axis extends Feature {
  /** The reference's median and spread, on the scale on which the measure is compared. */
  centre: number;
  spread: number;
  /** The reference's 1st and 99th percentile, in the measure's unit. NaN if the measure never applies there. */
  usual: [number, number];
}

/** Standard deviations between the 10th and 90th percentile of a normal distribution. */
const MIDDLE_EIGHT_TENTHS = 2.563;
/** Parts of a spread to which points are rounded, so that rounding errors do not tell equal segments apart. */
const RESOLUTION = 1e6;

export function comparedScale({ measure, operator, scope }: Feature): NonNullable<Measure['compared']> {
  const { compared, unit } = measures[measure];
  return compared && operators[operator].keepsScale && scope !== 'relative'
    ? compared
    : { name: measure, unit, of: (value) => value };
}

/** The values that apply, ascending. */
export function valuesOf(segments: readonly Segment[], feature: number): Float64Array {
  return sorted(segments.map(({ values }) => values[feature]).filter((value) => !Number.isNaN(value)));
}

/** The spread comes from percentiles, because the faults that are sought would inflate a standard deviation. */
export function axesOf(features: readonly Feature[], known: readonly Segment[]): Axis[] {
  return features.map((feature, index) => {
    const values = valuesOf(known, index);
    const at = (share: number): number => comparedScale(feature).of(quantileOfSorted(values, share)) || 0;
    return {
      ...feature,
      centre: at(0.5),
      spread: Math.max(measures[feature.measure].unnoticed, Math.abs(at(0.9) - at(0.1)) / MIDDLE_EIGHT_TENTHS),
      usual: [quantileOfSorted(values, 0.01), quantileOfSorted(values, 0.99)],
    };
  });
}

/** Gives the function that places a segment. A measure that does not apply counts as the reference's median. */
export function placer(axes: readonly Axis[]): (segment: Pick<Segment, 'values' | 'fullness'>) => Float64Array {
  const scales = axes.map(comparedScale);
  return ({ values, fullness }) => {
    const point = new Float64Array(axes.length);
    axes.forEach(({ centre, spread, operator }, axis) => {
      const error = operators[operator].isAverage ? spread / Math.sqrt(fullness) : spread;
      point[axis] = Math.round(((scales[axis].of(values[axis]) - centre) / error) * RESOLUTION) / RESOLUTION || 0;
    });
    return point;
  };
}
