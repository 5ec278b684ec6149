import { mixedInto } from '../../analysis/mixed-in.ts';
import { counted } from '../../facts.ts';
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
  const notes = [...learned.notes];
  const sides = targets.map(({ name, suggestions }, side) => {
    const { tracks } = request.targets[side];
    const real = new Set([...mixedInto(tracks)].map((index) => tracks[index].id));
    if (real.size > 0)
      notes.push(`The mix of "${name}" leaves out its ${counted(real.size, 'real person', 'real people')}.`);
    const own = suggestions.filter(({ person }) => !real.has(person));
    return {
      name,
      people: new Set(own.map(({ person }) => person)).size,
      seconds: learned.classes.map((wanted) => secondsIn(own.filter(({ behaviour }) => behaviour === wanted))),
    };
  });
  return { ...learned, notes, sides };
}
