import { CellList } from '../geometry/cell-list.ts';
import { Layout } from '../geometry/layout.ts';
import type { Point } from '../geometry/point.ts';
import type { Route } from '../navigation/navigator.ts';

/** Metres. About half the usual range of a search for neighbours. */
const CELL_SIZE = 2.5;

/** One person of a run, as far as is known before it starts. */
export interface Entrant {
  id: string;
  /** The id that their track names. */
  population: string;
  /** The index of the population whose model moves them. */
  steering: number;
  /** When they are due. Someone from a fill or a source has no position yet, and may be held back. */
  time: number;
  position?: Point;
  velocity: Point;
  /** Their speed was asked for, so they do not dawdle or stop just because an example does. */
  keepsPace: boolean;
  /** Indices of the others in their party. Left out when the scenario says nothing of their company or pace… */
  companions?: number[];
  /** …and then a model may infer those from their entry and this goal. */
  goal?: Point;
}

/** Everyone's state at the start of a step, in seconds and metres. Each array is indexed like `agents`. */
export class Crowd {
  readonly agents: readonly Entrant[];
  time = 0;
  layout = new Layout([]);
  /** Those in the scene, in order of entry. */
  walking: number[] = [];
  /** Those about to enter. They are placed where their entry velocity says they are now, so that others make room. */
  expected: number[] = [];
  readonly isWalking: Uint8Array;
  /** Recorded people on their exact paths, whom nothing can move aside. */
  readonly isCarried: Uint8Array;
  /** The m/s that each wants to walk at just now. NaN leaves it to the model. */
  readonly paces: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly velocityX: Float64Array;
  readonly velocityY: Float64Array;
  readonly routes: Route[];
  /** Holds both the walking and the expected. */
  readonly cells: CellList;

  constructor(agents: readonly Entrant[]) {
    this.agents = agents;
    this.isWalking = new Uint8Array(agents.length);
    this.isCarried = new Uint8Array(agents.length);
    this.paces = new Float64Array(agents.length);
    this.x = new Float64Array(agents.length);
    this.y = new Float64Array(agents.length);
    this.velocityX = Float64Array.from(agents, ({ velocity }) => velocity.x);
    this.velocityY = Float64Array.from(agents, ({ velocity }) => velocity.y);
    this.routes = new Array<Route>(agents.length);
    this.cells = new CellList(this.x, this.y, CELL_SIZE);
  }

  positionOf(agent: number): Point {
    return { x: this.x[agent], y: this.y[agent] };
  }

  place(agent: number, { x, y }: Point): void {
    this.x[agent] = x;
    this.y[agent] = y;
  }
}

/** Metres that each agent is to move in this step. */
export interface Moves {
  x: Float64Array;
  y: Float64Array;
}
