import type { Obstacle } from '../geometry/obstacle.ts';
import type { Bounds } from '../geometry/point.ts';
import type { Track } from '../trajectories/recording.ts';

/** What a track says of someone besides their id and their rows. */
export type Traits = Pick<Track, 'kind' | 'size' | 'population'> & { hasFacing: boolean };

/** When and where the rows of a recording lie. */
export interface Extent {
  /** Seconds, for each person. */
  starts: Float64Array;
  ends: Float64Array;
  bounds: Bounds;
  /** At the busiest time. */
  rowsPerSecond: number;
}

/** A recording without its rows. It is in columns, since 100,000 objects are slow to send. */
export interface RecordingOutline extends Extent {
  ids: string[];
  /** Person p has `traits[traitsOf[p]]`. */
  traitsOf: Uint32Array;
  traits: Traits[];
  obstacles: Obstacle[];
}
