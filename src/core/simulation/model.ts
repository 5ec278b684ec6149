import type { Graph } from '../graph/graph.ts';
import type { Parameters, Settings } from '../parameters.ts';
import type { Crowd, Moves } from './crowd.ts';

/** A way of steering people. Entries, routes, the guard against overlap and arrivals are the same for all. */
export interface Model<P extends Parameters = Parameters> {
  label: string;
  help: string;
  parameters: P;
  create(crowd: Crowd, graph: Graph, settings: Settings<P>, seed: number): Steering;
}

/** A model at work on one population of a run. The crowd holds the other populations too. */
export interface Steering {
  /** Seconds. */
  readonly step: number;
  /** Called before an agent's first `choose`, and again whenever they set off after standing. */
  enter(agent: number): void;
  /**
   * Writes the agent's own move. It may read the crowd, but keeps and changes nothing of any other agent, so that the
   * order of the calls cannot matter.
   */
  choose(agent: number, moves: Moves): void;
}
