import type { Obstacle } from '../../geometry/obstacle.ts';
import type { Recording, Track } from '../../trajectories/recording.ts';
import type { Line } from '../lines.ts';
import type { Unit } from '../units.ts';

/** Something that the file tells us, and how it does, as the end of the sentence "25 frames/s, …". */
export interface Stated<T> {
  value: T;
  source: string;
}

/** What a file holds, still in its own units of time and length. */
export interface FileContent {
  tracks: Track[];
  obstacles?: Obstacle[];
  clock: 'frames' | 'seconds';
  fps?: Stated<number>;
  unit?: Stated<Unit>;
  /** The facing directions are only right while the positions are pixels. */
  facingInPixels?: boolean;
  notes: string[];
}

export interface Written {
  /** Pieces of the file, in order. */
  text: Iterable<string>;
  /** What the format could not carry. */
  notes: string[];
}

export interface TrajectoryFormat {
  label: string;
  extension: string;
  /** Whether writing needs a frame rate. */
  countsFrames?: boolean;
  /** Judges by the first lines that are not blank. */
  recognises(head: Line[]): boolean;
  read(text: string): FileContent;
  write(recording: Recording, fps: number): Written;
}
