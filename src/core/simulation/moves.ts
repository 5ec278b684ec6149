import { NONE } from '../graph/graph.ts';
import type { Memory } from '../memory.ts';

/** What each agent is to do, indexed like the crowd's arrays. */
export class Moves {
  /** Metres, over one step of the agent's model. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The columns of a `Choice`. A model that does not take its steps from the graph's examples leaves them alone. */
  readonly example: Int32Array;
  readonly node: Int32Array;
  readonly reach: Uint8Array;
  readonly mismatch: Float32Array;
  private readonly tracing: Uint8Array;

  constructor(capacity: number, memory: Memory) {
    this.x = memory.take(Float64Array, capacity);
    this.y = memory.take(Float64Array, capacity);
    this.example = memory.take(Int32Array, capacity, NONE);
    this.node = memory.take(Int32Array, capacity);
    this.reach = memory.take(Uint8Array, capacity);
    this.mismatch = memory.take(Float32Array, capacity);
    this.tracing = memory.take(Uint8Array, 1);
  }

  /** While false, nobody reads those columns. */
  get isTraced(): boolean {
    return this.tracing[0] === 1;
  }

  set isTraced(value: boolean) {
    this.tracing[0] = Number(value);
  }
}
