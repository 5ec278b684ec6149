import { InputError, registered } from '../../input-error.ts';

export interface Figure {
  label: string;
  /** "%" for a share, which is shown in per cent but is from 0 to 1 in files and limits. */
  unit: string;
  /** Decimals shown. */
  digits: number;
  help?: string;
}

const part = (measure: string): Figure => ({ label: `Distance in ${measure}`, unit: '', digits: 3 });

/** By the keys that they have in JSON, CSV and limits. A value that does not apply is NaN. */
export const FIGURES = {
  distance: {
    label: 'Distance',
    unit: '',
    digits: 3,
    help: 'The mean of the six below, each a Wasserstein distance ÷ the real mean. 0 is best.',
  },
  detection: {
    label: 'Detection',
    unit: '',
    digits: 2,
    help: 'How well a random forest tells the two apart. 0.5 is chance, and best.',
  },
  arrived: {
    label: 'Arrived',
    unit: '%',
    digits: 1,
    help: 'People who end within 1 m of where they did in the reference.',
  },
  contacts: { label: 'Contacts', unit: '%', digits: 2, help: 'Time spent with a centre within 0.3 m of another.' },
  groups: { label: 'Groups', unit: '%', digits: 1, help: 'Time spent beside a companion.' },
  speed: part('speed'),
  acceleration: part('acceleration'),
  turning: part('turning'),
  spacing: part('spacing'),
  duration: part('duration'),
  length: part('length'),
  flow: { label: 'Flow', unit: 'people/s', digits: 2, help: 'Through the line, from the first crossing to the last.' },
} satisfies Record<string, Figure>;

export type FigureKey = keyof typeof FIGURES;
export type Figures = Record<FigureKey, number>;

export function figureText({ unit, digits }: Pick<Figure, 'unit' | 'digits'>, value: number): string {
  if (!Number.isFinite(value)) return 'n/a';
  return unit === '%' ? `${(100 * value).toFixed(digits)}%` : value.toFixed(digits);
}

/** "Flow (people/s)". A share needs no unit here, since its values carry it. */
export function figureHeading({ label, unit }: Pick<Figure, 'label' | 'unit'>): string {
  return unit && unit !== '%' ? `${label} (${unit})` : label;
}

export interface Limit {
  figure: string;
  kind: 'max' | 'min';
  value: number;
}

export function checkLimits(limits: readonly Limit[]): void {
  for (const { figure, value } of limits) {
    const { unit } = registered<Figure>(FIGURES, figure, 'figure');
    if ((unit === '%' || figure === 'detection') && value > 1)
      throw new InputError(`${figure} is from 0 to 1, so ${value} is no limit; give a share, such as 0.9.`);
  }
}

/** A figure that does not apply breaks its limit too, so that a script never passes on what was not measured. */
export function brokenLimits(name: string, figures: Figures, limits: readonly Limit[]): string[] {
  return limits.flatMap(({ figure, kind, value: limit }) => {
    const value = figures[figure as FigureKey];
    if (Number.isNaN(value)) return [`"${name}" has no ${figure} to hold to its limit`];
    if (kind === 'max' ? value <= limit : value >= limit) return [];
    return [
      `"${name}" has ${figure} ${Number(value.toPrecision(4))}, ${kind === 'max' ? 'above' : 'below'} the limit of ${limit}`,
    ];
  });
}
