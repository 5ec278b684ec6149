/** How far a model had to look for a step, from the nearest to the farthest. */
export const REACHES = ['same person', 'own node', 'nearby nodes', 'any example'] as const;

/** One choice of one agent, by a model that takes its steps from a graph's examples. */
export interface Choice {
  /** Indexes the graph's `examples`. */
  example: number;
  /** The node that the agent was in, or NONE with an empty view. */
  node: number;
  /** Indexes `REACHES`. */
  reach: number;
  /** The distance between the agent's state and the one that the example's person was in. */
  mismatch: number;
}

/** Every choice of a run, in columns, person after person and in order of time. */
export interface Trace {
  /** Ids of tracks. Person p made the choices first[p]..first[p + 1] − 1. */
  people: string[];
  first: Int32Array;
  /** Seconds at which the chosen step began. */
  time: Float32Array;
  example: Int32Array;
  node: Int32Array;
  reach: Uint8Array;
  mismatch: Float32Array;
  /** 1 where the guard against overlap had to change the step. */
  guarded: Uint8Array;
}

export interface RunTrace extends Trace {
  /** For each population's id, the id of the graph whose examples its people took. */
  graphs: Record<string, number>;
}

/** An example that a model weighed for one step. */
export interface Weighed {
  example: number;
  /** Indexes `REACHES`. */
  reach: number;
  /** The lowest wins. */
  cost: number;
  /** What the cost is made of, by name. */
  terms: Record<string, number>;
  /** Where it would have led, in metres on the floor, starting at the agent. */
  path: { x: number; y: number }[];
}

/** All that went into one choice. `explainStep` finds it by running the simulation again up to that moment. */
export interface Explanation extends Choice {
  time: number;
  /** The agent's state, laid out like those of the graph. */
  state: number[];
  weighed: Weighed[];
}
