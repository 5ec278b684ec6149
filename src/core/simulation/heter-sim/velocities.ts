import { magnitude, wrapAngle } from '../../geometry/point.ts';
import { TOP_SPEED } from '../../scenario/format.ts';
import { median, quantileOfSorted, sorted } from '../../statistics.ts';
import { kindOf, KINDS, type Mover } from '../../trajectories/kinds.ts';
import type { Recording } from '../../trajectories/recording.ts';
import { resample, type SampledStretch } from '../../trajectories/resample.ts';
import type { HeterSimSettings } from './parameters.ts';

/** Seconds over which a velocity is measured. Less would take tracking noise for motion. */
const SAMPLE = 0.4;
/** Angles are kept in cells that widen from the control direction outward: cell n begins at (n ÷ this)² radians. */
const CELLS_PER_ROOT = 8;
/** The share of the fastest states that is taken for faults in the tracking. */
const FAULTY = 0.001;
/** Radians. Vehicles do not move sideways, so states beyond this are the jitter of those that stand. */
const VEHICLE_SWERVE = Math.PI / 6;
/** A track's cruising speed is the one that it stays under for this share of its time. */
const CRUISING = 0.85;
/** m/s. A vehicle that is never faster is parked. */
const PARKED = 1;

/** A speed in m/s, and the radians between the velocity and the control direction. */
interface State {
  speed: number;
  deviation: number;
}

/** The velocities to choose from, relative to the control direction and sorted into bins of speed. */
export interface Velocities {
  /** Bin b holds first[b]..first[b + 1] − 1, the straightest first. Bin 0 is standing still. */
  first: Int32Array;
  speed: Float64Array;
  cos: Float64Array;
  sin: Float64Array;
}

export function binOf(speed: number, width: number): number {
  return Math.ceil(speed / width - 1e-9);
}

function stretchesOfMover(sources: readonly Recording[], mover: Mover): SampledStretch[] {
  const tracks = sources.flatMap((source) => source.tracks.filter((track) => KINDS[kindOf(track)].movesLike === mover));
  return resample(tracks, SAMPLE).filter(({ x }) => x.length > 1);
}

/** The paper's section 4.1. The control direction is that of the displacement over `span` seconds around the moment. */
function statesOf({ x, y }: SampledStretch, span: number): State[] {
  const half = Math.floor(span / SAMPLE / 2);
  const bearing = (from: number, to: number): number => Math.atan2(y[to] - y[from], x[to] - x[from]);
  return Array.from({ length: x.length - 1 }, (_, i) => ({
    speed: magnitude(x[i + 1] - x[i], y[i + 1] - y[i]) / SAMPLE,
    deviation: wrapAngle(bearing(i, i + 1) - bearing(Math.max(0, i - half), Math.min(x.length - 1, i + 1 + half))),
  }));
}

/** The cruising m/s of each track of that kind that moves at all, ascending. */
export function cruisingSpeeds(sources: readonly Recording[], mover: Mover): Float64Array {
  const speeds = stretchesOfMover(sources, mover).map((stretch) =>
    quantileOfSorted(sorted(statesOf(stretch, 0).map(({ speed }) => speed)), CRUISING),
  );
  return sorted(speeds.filter((speed) => speed >= PARKED && speed <= TOP_SPEED));
}

/**
 * States that are nearly alike have nearly the same energy, so one stands for all in its cell of speed and angle, and
 * the cost of a choice does not grow with the data. Each is also taken as its mirror image.
 */
export function velocitiesOf(sources: readonly Recording[], mover: Mover, settings: HeterSimSettings): Velocities {
  const { speedBin, controlSpan } = settings;
  const states = stretchesOfMover(sources, mover)
    .flatMap((stretch) => statesOf(stretch, controlSpan))
    .filter(
      ({ speed, deviation }) => speed <= TOP_SPEED && (mover === 'walker' || Math.abs(deviation) <= VEHICLE_SWERVE),
    );
  const fastest = quantileOfSorted(sorted(states.map(({ speed }) => speed)), 1 - FAULTY) || 0;
  const byBin = Map.groupBy(states, ({ speed }) => binOf(speed, speedBin));
  const filled = [...byBin.keys()].filter((bin) => bin > 0).sort((a, b) => a - b);
  const bins: State[][] = [[{ speed: 0, deviation: 0 }]];
  for (let bin = 1; bin <= binOf(fastest, speedBin); bin++) {
    // A bin that the data leaves empty borrows from the next, or nobody could ever get from one side of it to the other.
    const lender = filled.find((other) => other >= bin) as number;
    const shift = (bin - lender) * speedBin;
    bins.push(thinned((byBin.get(lender) ?? []).map(({ speed, deviation }) => ({ speed: speed + shift, deviation }))));
  }
  const all = bins.flat();
  const first = new Int32Array(bins.length + 1);
  bins.forEach((bin, i) => (first[i + 1] = first[i] + bin.length));
  return {
    first,
    speed: Float64Array.from(all, ({ speed }) => speed),
    cos: Float64Array.from(all, ({ deviation }) => Math.cos(deviation)),
    sin: Float64Array.from(all, ({ deviation }) => Math.sin(deviation)),
  };
}

/** Straight ahead at the median speed, and for each cell of angle its state of median speed, to the right and left. */
function thinned(states: State[]): State[] {
  const cells = Map.groupBy(states, ({ deviation }) => Math.floor(CELLS_PER_ROOT * Math.sqrt(Math.abs(deviation))));
  const swerves = [...cells]
    .filter(([cell]) => cell > 0)
    .sort(([a], [b]) => a - b)
    .map(([, alike]) => alike.sort((a, b) => a.speed - b.speed)[alike.length >> 1]);
  return [
    { speed: median(states.map(({ speed }) => speed)), deviation: 0 },
    ...swerves.flatMap(({ speed, deviation }) =>
      [-1, 1].map((side) => ({ speed, deviation: side * Math.abs(deviation) })),
    ),
  ];
}
