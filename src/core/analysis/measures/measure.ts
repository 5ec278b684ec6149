import type { Company } from '../company.ts';
import type { Motion } from '../motion.ts';
import type { Offset } from '../nearest-companion.ts';

/** Steps `first` up to but not including `end` of one person. */
export interface Passage {
  motion: Motion;
  /** Found when first asked for, since it is most of the work. */
  company(): Company;
  /** The nearest member of their own group during a step. */
  companion(step: number): Offset | undefined;
  first: number;
  end: number;
}

export interface Measure {
  label: string;
  /** Empty for a count. */
  unit: string;
  help: string;
  /** What a person does, with {} for the value: "Turns at {}". */
  phrase: string;
  /** Its values through a passage. NaN where it does not apply, as with the neighbours of someone alone. */
  series(passage: Passage): number[];
  /** The operator that is taken unless another is named. */
  operator: string;
  /** The scale on which values are compared, where it is not their own. */
  compared?: { name: string; unit: string; of(value: number): number };
  /** A difference on that scale that nobody would notice. It keeps a uniform reference from making all else strange. */
  unnoticed: number;
  /** It tells those who walk from those who stand, so it is not held against someone who never moves. */
  ofPace?: boolean;
}

/** A value for each step. `earlier` is how many steps before it the value needs, which must lie in the passage too. */
export function eachStep(at: (motion: Motion, i: number, passage: Passage) => number, earlier = 0): Measure['series'] {
  return (passage) => {
    const values: number[] = [];
    for (let i = passage.first + earlier; i < passage.end; i++) values.push(at(passage.motion, i, passage));
    return values;
  };
}

/** The total so far, from the start of the passage. */
export function runningTotal(series: Measure['series']): Measure['series'] {
  return (passage) => {
    let total = 0;
    return series(passage).map((value) => (total += value));
  };
}
