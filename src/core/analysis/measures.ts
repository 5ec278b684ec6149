import { individualMeasures } from './measures/individual.ts';
import type { Measure } from './measures/measure.ts';
import { socialMeasures } from './measures/social.ts';

export const MEASURE_GROUPS = { Individual: individualMeasures, Social: socialMeasures };

export const measures: Record<string, Measure> = { ...individualMeasures, ...socialMeasures };
