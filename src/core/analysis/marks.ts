import type { TimeSpan } from '../trajectories/recording.ts';

export const MARK_VERDICTS = ['bug', 'fine'] as const;
export const LONGEST_NOTE = 2000;

export interface MarkPlace extends TimeSpan {
  /** The person's id. */
  id: string;
  /** For behaviour that the run lacks: the item id of the reference that the person is in. */
  reference?: number;
}

/** What the user made of a finding. It is tied to a person and a time, so it outlasts a change of measures or method. */
export interface Mark extends MarkPlace {
  verdict: (typeof MARK_VERDICTS)[number];
  note: string;
}

/** Of the marks that overlap a segment by half of the shorter one, that which is nearest to it in time. */
export function markOn(marks: readonly Mark[], { id, start, end }: MarkPlace): Mark | undefined {
  const apart = (mark: Mark): number => Math.abs(mark.start + mark.end - start - end) / 2;
  return marks
    .filter((mark) => mark.id === id && apart(mark) <= Math.max(mark.end - mark.start, end - start) / 2)
    .sort((a, b) => apart(a) - apart(b))[0];
}
