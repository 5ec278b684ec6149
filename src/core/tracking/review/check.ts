import type { FrameSpan, FrameTimes } from '../person.ts';
import type { Path, Scene } from './path.ts';

/** What a check has found, from the frame `first` to `last`. */
export interface Finding extends FrameSpan {
  /** The frame to show. */
  frame: number;
  message: string;
}

export interface Check {
  label: string;
  ofPerson?(path: Path, scene: Scene): Finding[];
  ofPair?(a: Path, b: Path, scene: Scene): Finding[];
}

/** Seconds. Trouble that comes back within this time is the same trouble. */
const LONGEST_PAUSE = 1;

/** Adds a frame to the last run, or starts a new one. Frames must come in order. */
export function addToRuns(runs: FrameSpan[], frame: number, times: FrameTimes): void {
  const run = runs.at(-1);
  if (run && (frame === run.last + 1 || times[frame] - times[run.last] <= LONGEST_PAUSE)) run.last = frame;
  else runs.push({ first: frame, last: frame });
}

export function framesText({ first, last }: FrameSpan): string {
  return first === last ? `frame ${first}` : `frames ${first} to ${last}`;
}
