import { InputError } from '../../core/input-error.ts';
import type { VideoIndex } from './video-index.ts';

/** `first`, `first + every` and so on, up to and including `last`. */
export interface FrameRange {
  first: number;
  last: number;
  every: number;
}

export interface DecodedFrame {
  frame: number;
  bytes: Uint8Array;
}

export function countOf({ first, last, every }: FrameRange): number {
  return Math.floor((last - first) / every) + 1;
}

export function checkFrame({ times }: VideoIndex, frame: number): void {
  if (Number.isInteger(frame) && frame >= 0 && frame < times.length) return;
  throw new InputError(`The video has no frame ${frame}; choose one from 0 to ${times.length - 1}.`);
}
