import { mean, standardDeviation } from '../statistics.ts';

/** How the values of a measure become one number. */
export interface Operator {
  label: string;
  /** `values` is never empty. */
  of(values: number[]): number;
  /** Words that follow the measure's phrase. */
  wording: string;
  /** The result is one of the measure's values, or lies among them. */
  keepsScale: boolean;
  /** Over fewer values it scatters more, by the root of their number, and a brief track is allowed that. */
  isAverage?: boolean;
}

export const operators: Record<string, Operator> = {
  mean: { label: 'mean', of: mean, wording: 'on average', keepsScale: true, isAverage: true },
  sd: { label: 'deviation of', of: standardDeviation, wording: 'as a standard deviation', keepsScale: false },
  sum: {
    label: 'sum of',
    of: (values) => values.reduce((sum, value) => sum + value),
    wording: 'summed over the steps',
    keepsScale: false,
  },
  min: {
    label: 'lowest',
    of: (values) => values.reduce((least, value) => Math.min(least, value)),
    wording: 'at the least',
    keepsScale: true,
  },
  max: {
    label: 'highest',
    of: (values) => values.reduce((most, value) => Math.max(most, value)),
    wording: 'at the most',
    keepsScale: true,
  },
};
