import type { Obstacle } from '../../geometry/obstacle.ts';
import type { Recording, Track } from '../../trajectories/recording.ts';
import type { Line, Text } from '../lines.ts';
import type { ColumnChoices } from '../tables/mapping.ts';
import type { DecimalMark } from '../tables/numerals.ts';
import type { Table } from '../tables/table.ts';
import type { AngleUnit, TimeUnit, Unit } from '../units.ts';

/** Something that the file tells us, and how it does, as the end of the sentence "25 frames/s, …". */
export interface Stated<T> {
  value: T;
  source: string;
}

/** A file's text, with what its first lines show. */
export interface Source {
  text: Text;
  /** The first lines that are not blank, trimmed. There is at least one. */
  head: Line[];
  table?: Table;
}

/** What the user says of a file's layout. */
export interface LayoutFacts {
  columns?: ColumnChoices;
  decimal?: DecimalMark;
  timeUnit?: TimeUnit;
  angleUnit?: AngleUnit;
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
  /** The sizes do not share the unit of the positions. */
  sizesInMetres?: boolean;
  /** As in a picture, so that a plan shows the mirror image. */
  yDown?: boolean;
  notes: string[];
  warnings: string[];
}

export interface Written {
  /** Pieces of the file, in order. */
  text: Iterable<string>;
  /** What the format could not carry. */
  notes: string[];
}

export interface FormatName {
  label: string;
  extension: string;
  /** Whether writing needs a frame rate. */
  countsFrames?: boolean;
}

export interface TrajectoryFormat extends FormatName {
  /** Whether the user can choose its columns. */
  isMapped?: boolean;
  recognises(source: Source): boolean;
  /** `inPixels` is set when the user has given a scale or a homography. */
  read(source: Source, facts: LayoutFacts & { inPixels?: boolean }): FileContent;
  write?(recording: Recording, fps: number): Written;
}

export type WritableFormat = TrajectoryFormat & Required<Pick<TrajectoryFormat, 'write'>>;
