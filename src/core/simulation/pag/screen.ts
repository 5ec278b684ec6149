import { WALKING_SPEED } from '../../graph/graph.ts';
import { STANDING_SPEED } from '../../perception/heading.ts';
import type { Stance } from './stance.ts';
import { KERNEL } from './screen-kernel.ts';
import * as layout from './screen-layout.ts';
import type { Surroundings } from './surroundings.ts';

/** The little of it that is used here; the core has neither the DOM's types nor Node's. */
declare const WebAssembly: {
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { screen(...numbers: number[]): void } };
};

const { MOST_CANDIDATES, MOST_NEIGHBOURS, FIELDS } = layout;
const PAGE = 65_536;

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
  private readonly kernel: (...numbers: number[]) => void;

  constructor(examples: number) {
    const memory = new WebAssembly.Memory({ initial: Math.ceil((layout.TABLE + 4 * layout.ROW * examples) / PAGE) });
    const floats = (address: number, length: number): Float32Array => new Float32Array(memory.buffer, address, length);
    const bytes = Uint8Array.from(KERNEL.match(/../g) ?? [], (pair) => parseInt(pair, 16));
    this.kernel = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory } }).exports.screen;
    this.examples = new Int32Array(memory.buffer, layout.EXAMPLES, MOST_CANDIDATES);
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
