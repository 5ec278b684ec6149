import { companionMeasures } from './measures/companions.ts';
import { individualMeasures } from './measures/individual.ts';
import type { Measure } from './measures/measure.ts';
import { socialMeasures } from './measures/social.ts';

export const MEASURE_GROUPS = { Individual: individualMeasures, Social: socialMeasures, Groups: companionMeasures };

export const measures: Record<string, Measure> = { ...individualMeasures, ...socialMeasures, ...companionMeasures };
