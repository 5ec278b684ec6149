import { registered } from '../input-error.ts';
import type { Parameters } from '../parameters.ts';
import type { Detector } from './detectors/detector.ts';
import { kLpe, knn } from './detectors/nearest-neighbours.ts';
import { pda } from './detectors/pda.ts';
import { scalarised } from './detectors/scalarised.ts';
import { svm } from './detectors/svm.ts';
import { outlierParameters } from './outlier-parameters.ts';

export const detectors: Record<string, Detector> = { knn, 'k-lpe': kLpe, svm, scalarized: scalarised, pda };

export const DEFAULT_METHOD = 'knn';

export function detectorNamed(name: string): Detector {
  return registered(detectors, name, 'method');
}

/** All that can be set with this method. */
export function parametersOf(method: string): typeof outlierParameters & Parameters {
  return { ...outlierParameters, ...detectorNamed(method).parameters };
}
