import { CellList } from '../geometry/cell-list.ts';
import { Layout } from '../geometry/layout.ts';
import type { Point } from '../geometry/point.ts';
import type { Memory } from '../memory.ts';
import { drawFrom, streamState } from '../random.ts';
import type { Size } from '../trajectories/recording.ts';
import type { Drive } from './road-users.ts';

/** Metres: about half the usual range of a search for walkers, and for vehicles. */
const CELL_SIZE = 2;
const VEHICLE_CELL_SIZE = 12;

/** One person of a run, as far as is known before they enter. */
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
  /** …and then those are inferred from their entry and this goal. */
  goal?: Point;
  /** The tagged behaviour that they take after. */
  behaviour?: string;
  /** Only for a vehicle. Its position is its centre. */
  kind?: string;
  size?: Size;
  /** Only for a vehicle that keeps to roads. */
  drive?: Drive;
}

/** Everyone's state at the start of a step, in seconds and metres. Each array is indexed like `agents`. */
export class Crowd {
  /** The length of the arrays. */
  readonly capacity: number;
  // These three are filled only on the run's own thread.
  readonly agents: Entrant[] = [];
  /** Those in the scene, in order of entry. */
  readonly walking: number[] = [];
  /** Those about to enter. They are placed where their entry velocity says they are now, so that others make room. */
  expected: number[] = [];

  layout = new Layout([]);
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly velocityX: Float64Array;
  readonly velocityY: Float64Array;
  /** The next point of each one's route. */
  readonly waypointX: Float64Array;
  readonly waypointY: Float64Array;
  /** The m/s that each wants to walk at just now. NaN leaves it to the model. */
  readonly paces: Float64Array;
  readonly entryTimes: Float64Array;
  readonly steering: Int32Array;
  /** Leads round a party and back; someone who is alone is their own next. */
  readonly nextInParty: Int32Array;

  /** In the scene, whether moving or not. */
  readonly isWalking: Uint8Array;
  /** Their model chooses for them in this step. */
  readonly isDue: Uint8Array;
  /** Recorded people on their exact paths, whom nothing can move aside. */
  readonly isCarried: Uint8Array;
  /** The waypoint is not the end of the route. */
  readonly isTurningAhead: Uint8Array;
  /** Inside an obstacle: walls do not hold them until they are out. */
  readonly isEscaping: Uint8Array;
  /** Set by a model while it has someone wait on purpose, so that they are not taken to be stuck. */
  readonly isBiding: Uint8Array;

  /** A vehicle's size; 0 for a walker. The guard keeps walkers out of vehicles, and vehicles are their model's care. */
  readonly length: Float32Array;
  readonly width: Float32Array;
  /** Radians. Where a vehicle points, which is the way that it last moved. */
  readonly facing: Float64Array;

  /** The walkers who are in the scene or expected, and likewise the vehicles. */
  readonly cells: CellList;
  readonly vehicles: CellList;

  private readonly seed: number;
  private readonly streams: Int32Array;
  /** The time, and the length of the longest vehicle. */
  private readonly common: Float64Array;

  constructor(capacity: number, seed: number, memory: Memory) {
    const numbers = (): Float64Array => memory.take(Float64Array, capacity);
    const flags = (): Uint8Array => memory.take(Uint8Array, capacity);
    this.capacity = capacity;
    this.seed = seed;
    this.x = numbers();
    this.y = numbers();
    this.velocityX = numbers();
    this.velocityY = numbers();
    this.waypointX = numbers();
    this.waypointY = numbers();
    this.paces = numbers();
    this.entryTimes = numbers();
    this.facing = numbers();
    this.isWalking = flags();
    this.isDue = flags();
    this.isCarried = flags();
    this.isTurningAhead = flags();
    this.isEscaping = flags();
    this.isBiding = flags();
    this.length = memory.take(Float32Array, capacity);
    this.width = memory.take(Float32Array, capacity);
    this.steering = memory.take(Int32Array, capacity);
    this.nextInParty = memory.take(Int32Array, capacity);
    this.streams = memory.take(Int32Array, capacity);
    this.common = memory.take(Float64Array, 2);
    this.cells = new CellList(this.x, this.y, CELL_SIZE, memory);
    this.vehicles = new CellList(this.x, this.y, VEHICLE_CELL_SIZE, memory);
  }

  get time(): number {
    return this.common[0];
  }

  set time(seconds: number) {
    this.common[0] = seconds;
  }

  /** Metres; 0 in a run of walkers. */
  get longestVehicle(): number {
    return this.common[1];
  }

  /** Gives a place in the arrays to someone, who is alone until `join` says otherwise. */
  enrol(agent: number, entrant: Entrant): void {
    const { time, velocity, steering, size } = entrant;
    this.agents[agent] = entrant;
    this.entryTimes[agent] = time;
    this.velocityX[agent] = velocity.x;
    this.velocityY[agent] = velocity.y;
    this.facing[agent] = Math.atan2(velocity.y, velocity.x);
    this.steering[agent] = steering;
    this.nextInParty[agent] = agent;
    this.isBiding[agent] = 0;
    this.length[agent] = size?.length ?? 0;
    this.width[agent] = size?.width ?? 0;
    this.common[1] = Math.max(this.common[1], this.length[agent]);
    this.streams[agent] = streamState(this.seed, agent);
  }

  join(party: readonly number[]): void {
    party.forEach((member, rank) => (this.nextInParty[member] = party[(rank + 1) % party.length]));
  }

  /** Begins with the agent. */
  partyOf(agent: number): number[] {
    const party = [agent];
    for (let other = this.nextInParty[agent]; other !== agent; other = this.nextInParty[other]) party.push(other);
    return party;
  }

  /** The agent's own next draw from [0, 1). */
  random(agent: number): number {
    return drawFrom(this.streams, agent);
  }

  positionOf(agent: number): Point {
    return { x: this.x[agent], y: this.y[agent] };
  }

  place(agent: number, { x, y }: Point): void {
    this.x[agent] = x;
    this.y[agent] = y;
  }

  /** Takes those who have left out of `walking`. */
  closeRanks(): void {
    const { walking, isWalking } = this;
    let count = 0;
    for (const agent of walking) if (isWalking[agent]) walking[count++] = agent;
    walking.length = count;
  }

  /** Makes everyone findable where they are now. */
  index(): void {
    const everyone = this.expected.length > 0 ? this.walking.concat(this.expected) : this.walking;
    if (this.longestVehicle === 0) return this.cells.fill(everyone);
    this.cells.fill(everyone.filter((agent) => this.length[agent] === 0));
    this.vehicles.fill(everyone.filter((agent) => this.length[agent] > 0));
  }

  /** How many are in the scene or expected. */
  get indexed(): number {
    return this.cells.count + this.vehicles.count;
  }

  /** Numbers those from 0, such that near numbers are near each other. */
  indexedAt(number: number): number {
    const walkers = this.cells.count;
    return number < walkers ? this.cells.members[number] : this.vehicles.members[number - walkers];
  }
}
