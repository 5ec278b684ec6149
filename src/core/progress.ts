/** Told how far long work has come, from 0 to 1. Cheap to call often. */
export type Progress = (done: number, phase: string) => void;

export const noProgress: Progress = () => undefined;

/** Maps the whole of one phase onto the part `from`..`to` of the outer work. */
export function partOf(progress: Progress, from: number, to: number): Progress {
  return (done, phase) => progress(from + done * (to - from), phase);
}
