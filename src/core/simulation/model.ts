import type { Graph } from '../graph/graph.ts';
import type { Memory } from '../memory.ts';
import type { Parameters, Settings } from '../parameters.ts';
import type { Progress } from '../progress.ts';
import type { Population } from '../scenario/format.ts';
import type { Recording } from '../trajectories/recording.ts';
import type { Crowd } from './crowd.ts';
import type { Fit } from './fit.ts';
import type { Moves } from './moves.ts';
import type { Explanation } from './trace.ts';

/** A graph, with the recordings that it was built from if a model of the run asks for them. */
export type ExampleSet = Graph & { sources?: Recording[] };

/** A way of steering people. Entries, routes, the guard against overlap and arrivals are the same for all. */
export interface Model<P extends Parameters = Parameters> {
  label: string;
  help: string;
  parameters: P;
  /** It learns from the graph's source recordings, and not from the graph alone. */
  needsSources?: boolean;
  /** Otherwise it is only for walkers. */
  movesVehicles?: boolean;
  /** Called once on every thread of a run. It throws an `InputError` if the examples will not do. */
  create(setup: Setup<P>): Steering;
  /** For a model whose settings can be learned from a recording, starting from those given. */
  fit?(recording: Recording, settings: Settings<P>, progress: Progress): Fit;
}

export interface Setup<P extends Parameters = Parameters> {
  /** Holds the other populations too. */
  crowd: Crowd;
  /** For whatever is kept about agents, in arrays of `crowd.capacity`, as any thread may have to choose for any agent. */
  memory: Memory;
  population: Population;
  graph: Graph;
  /** Empty unless the model `needsSources`. */
  sources: Recording[];
  settings: Settings<P>;
}

/** A model at work on one population. Only `choose` runs on further threads, where `crowd.agents` is empty. */
export interface Steering {
  /** Seconds. */
  readonly step: number;
  /** Called when an agent sets off: for the first time if `isNew`, and otherwise after standing. */
  enter(agent: number, isNew: boolean): void;
  /** Called in each step before the choices, for what has to be settled between agents. */
  prepare?(): void;
  /**
   * Writes the agent's own move. It may read the crowd, but changes nothing of any other agent, so that neither the
   * order of the calls nor their thread can matter.
   */
  choose(agent: number, moves: Moves): void;
  /** Chooses just the same, and tells how. */
  explain?(agent: number, moves: Moves): Explanation;
}
