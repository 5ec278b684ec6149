import type { Progress } from '../../progress.ts';
import { secondsIn } from '../spans.ts';
import { type Classified, classify, type ClassifyRequest } from './classify.ts';

/** How the people of several recordings spend their time, as one classifier sees it. */
export interface Mixes extends Omit<Classified, 'targets'> {
  /** The first is the reference. `seconds` are summed over people, for each of `classes`. */
  sides: { name: string; people: number; seconds: number[] }[];
}

export function mixesOf(request: ClassifyRequest, progress: Progress): Mixes {
  const { targets, ...learned } = classify(request, progress);
  const sides = targets.map(({ name, suggestions }) => ({
    name,
    people: new Set(suggestions.map(({ person }) => person)).size,
    seconds: learned.classes.map((wanted) => secondsIn(suggestions.filter(({ behaviour }) => behaviour === wanted))),
  }));
  return { ...learned, sides };
}
