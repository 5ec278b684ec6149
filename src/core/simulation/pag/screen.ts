import { WALKING_SPEED } from '../../graph/graph.ts';
import { STANDING_SPEED } from '../../perception/heading.ts';
import type { Stance } from './stance.ts';
import { type KernelFunction, loadKernel } from './kernel.ts';
import { SCREEN } from './kernels.ts';
import * as layout from './screen-layout.ts';
import type { Surroundings } from './surroundings.ts';

const { MOST_CANDIDATES, MOST_NEIGHBOURS, FIELDS } = layout;

/**
 * A batch of candidate examples, and a lower bound on the cost of each from a WebAssembly SIMD kernel. The bounds are in
 * single precision and leave out the walls, so they only tell `Judge` which few are worth weighing.
 */
export class Screen {
  count = 0;
  readonly examples: Int32Array;
  readonly handicaps: Float32Array;
  /** The share of its length to which each is cut, and the radians by which it is turned, or NaN to steer it. */
  readonly strides: Float32Array;
  readonly swerves: Float32Array;
  readonly bounds: Float32Array;
  /** The `Repertoire`'s table, where the kernel can read it. */
  readonly table: Float32Array;
  readonly times: Float32Array;
  private readonly neighbours: Float32Array;
  private readonly kernel: KernelFunction;

  constructor(examples: number) {
    const { buffer, exports } = loadKernel(SCREEN, layout.TABLE + 4 * layout.ROW * examples);
    const floats = (address: number, length: number): Float32Array => new Float32Array(buffer, address, length);
    this.kernel = exports.screen;
    this.examples = new Int32Array(buffer, layout.EXAMPLES, MOST_CANDIDATES);
    this.handicaps = floats(layout.HANDICAPS, MOST_CANDIDATES);
    this.strides = floats(layout.STRIDES, MOST_CANDIDATES);
    this.swerves = floats(layout.SWERVES, MOST_CANDIDATES);
    this.bounds = floats(layout.BOUNDS, MOST_CANDIDATES);
    this.times = floats(layout.TIMES, layout.OUTLOOK_POINTS);
    this.neighbours = floats(layout.NEIGHBOURS, FIELDS * MOST_NEIGHBOURS);
    this.table = floats(layout.TABLE, layout.ROW * examples);
  }

  /** Fills `bounds`. One that is past `bar`, or more than `margin` past the cheapest, may be far from the whole cost. */
  run(stance: Stance, surroundings: Surroundings, bar: number, margin: number): void {
    const used = Math.min(surroundings.used, FIELDS * MOST_NEIGHBOURS);
    for (let i = 0; i < used; i++) this.neighbours[i] = surroundings.neighbours[i];
    const isWhole = used === surroundings.used && !surroundings.hasWalls;
    this.kernel(
      this.count,
      used / FIELDS,
      bar,
      isWhole ? margin : Infinity,
      stance.legs,
      stance.velocityX,
      stance.velocityY,
      stance.cos,
      stance.sin,
      stance.wish.x,
      stance.wish.y,
      stance.bearing,
      stance.wishedSpeed,
      stance.fittedSpeed,
      stance.leastFit,
      stance.allowance,
      stance.restlessness,
      stance.tolerance,
      stance.letPass,
      stance.agility,
      stance.turnCost,
      stance.partingCost,
      stance.contactCost,
      STANDING_SPEED,
      WALKING_SPEED,
    );
  }
}
