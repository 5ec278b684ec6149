import { counted, type Fact } from '../facts.ts';
import type { Settings } from '../parameters.ts';

/** A model's settings as fitted to a recording. */
export interface Fit {
  /** All of them, fitted or not. */
  settings: Settings;
  /** The mean metres between a real person and the model in their place, with the old settings and with these. */
  errorBefore: number;
  errorAfter: number;
  /** For how long at a time the model takes their place. */
  seconds: number;
  /** Those whom it was fitted to, and the others, on whom the errors are measured. */
  people: number;
  heldOut: number;
}

export function fitFacts({ errorBefore, errorAfter, seconds, people, heldOut }: Fit): Fact[] {
  const centimetres = (metres: number): string => `${(100 * metres).toFixed(1)} cm`;
  return [
    ['Error before', centimetres(errorBefore)],
    ['Error after', centimetres(errorAfter)],
    ['Fitted to', counted(people, 'person', 'people')],
    ['Tested on', `${counted(heldOut, 'other')}, ${seconds} s at a time`],
  ];
}
