import type { Point } from '../geometry/point.ts';
import { Occupancy } from '../scenario/occupancy.ts';
import type { Site } from '../scenario/site.ts';
import { SAME_TIME } from '../trajectories/recording.ts';
import type { Admission } from './cast.ts';
import type { Crowd } from './crowd.ts';
import type { RoadUsers } from './road-users.ts';

/** Metres to the nearest centre that someone needs to keep their place in a fill, to come in, and to come in walking. */
const PLACED_GAP = 0.4;
const ENTRY_GAP = 0.6;
const STRIDING_GAP = 0.9;
/** Draws for room in each step; and in an empty scene, where failing means that a party will never fit. */
const TRIES = 6;
const LAST_TRIES = 200;
/** Seconds before their entry from which others make room for someone. */
export const NOTICE = 2;

export interface Entry {
  agent: number;
  time: number;
  position: Point;
  /** They are to have their pace from the start. */
  isStriding: boolean;
}

/** Lets people in when they are due, and holds back those of fills and sources until there is room, first come first. */
export class Entrances {
  private readonly crowd: Crowd;
  /** By time. Those before `next` have come in or are held. */
  private queue: Admission[];
  private next = 0;
  private readonly held = new Map<Site, Admission[]>();
  /** Vehicles that wait for a gap, by their inflow. */
  private readonly queuing = new Map<string, number[]>();
  private turnedAway = 0;
  private readonly onMisfit?: (members: number[]) => void;

  /** `onMisfit` hears of a party that finds no room even in an empty scene, and so will never come in. */
  constructor(crowd: Crowd, admissions: readonly Admission[], end: number, onMisfit?: (members: number[]) => void) {
    this.crowd = crowd;
    this.onMisfit = onMisfit;
    this.queue = admissions.filter(({ time }) => time <= end).sort((a, b) => a.time - b.time);
  }

  get isHolding(): boolean {
    return this.held.size + this.queuing.size > 0;
  }

  /** Infinity when nobody else is to come. */
  get nextDue(): number {
    return this.queue[this.next]?.time ?? Infinity;
  }

  /** How many were due and have not come in. */
  get heldBack(): number {
    const others = this.turnedAway + [...this.queuing.values()].flat().length;
    return [...this.held.values()].flat().reduce((sum, { members }) => sum + members.length, others);
  }

  /** How many parties are waiting to come in at the same place. */
  queueBefore({ room, inflow }: Admission): number {
    const waiting = inflow === undefined ? room && this.held.get(room.site) : this.queuing.get(inflow);
    return waiting?.length ?? 0;
  }

  /** Adds people during a run, and forgets those who have come in. */
  schedule(admissions: readonly Admission[]): void {
    this.queue = [...this.queue.slice(this.next), ...admissions].sort((a, b) => a.time - b.time);
    this.next = 0;
  }

  turnAwayHeld(): void {
    this.turnedAway = this.heldBack;
    this.held.clear();
    this.queuing.clear();
  }

  /** Those with a position of their own who will enter soon. */
  expected(): number[] {
    const agents: number[] = [];
    for (let i = this.next; i < this.queue.length && this.queue[i].time <= this.crowd.time + NOTICE; i++) {
      if (!this.queue[i].room && this.queue[i].inflow === undefined) agents.push(this.queue[i].members[0]);
    }
    return agents;
  }

  admit(roads?: RoadUsers): Entry[] {
    const { crowd, held } = this;
    const entries: Entry[] = [];
    for (; this.nextDue <= crowd.time + 2 * SAME_TIME; this.next++) {
      const admission = this.queue[this.next];
      const { time, members, room, inflow } = admission;
      if (inflow !== undefined) this.queueUp(members[0], inflow, roads, entries);
      else if (!room) entries.push({ agent: members[0], time, position: this.entryOf(members[0]), isStriding: false });
      else if (!held.get(room.site)?.push(admission)) held.set(room.site, [admission]);
    }
    for (const [inflow, waiting] of this.queuing) {
      for (let entry; waiting.length > 0 && (entry = roads?.admit(waiting[0])); waiting.shift()) entries.push(entry);
      if (waiting.length === 0) this.queuing.delete(inflow);
    }
    if (held.size === 0) return entries;
    const occupancy = new Occupancy([
      ...crowd.walking.map((agent) => crowd.positionOf(agent)),
      ...entries.map(({ position }) => position),
      ...this.expected().flatMap((agent) => (crowd.agents[agent].time < crowd.time + 1 ? [this.entryOf(agent)] : [])),
    ]);
    // Those with places go first, so that nobody takes them.
    for (const [site, waiting] of held) {
      held.set(
        site,
        waiting.filter(
          (admission) => !this.letIn(admission, this.keptPlaces(admission, occupancy), occupancy, entries),
        ),
      );
    }
    for (const [site, waiting] of held) {
      const stopped = waiting.findIndex((admission) => !this.findRoom(admission, occupancy, entries));
      if (stopped < 0) held.delete(site);
      else waiting.splice(0, stopped);
    }
    return entries;
  }

  /** One that has a place on the road goes straight to it. */
  private queueUp(agent: number, inflow: string, roads: RoadUsers | undefined, entries: Entry[]): void {
    const entry = this.crowd.agents[agent].drive?.place && roads?.admit(agent);
    if (entry) entries.push(entry);
    else if (!this.queuing.get(inflow)?.push(agent)) this.queuing.set(inflow, [agent]);
  }

  private entryOf(agent: number): Point {
    return this.crowd.agents[agent].position as Point;
  }

  private keptPlaces({ room }: Admission, occupancy: Occupancy): Point[] | undefined {
    return room?.places?.every((place) => occupancy.isFree(place, PLACED_GAP)) ? room.places : undefined;
  }

  /** False when the party has to go on waiting. */
  private findRoom(admission: Admission, occupancy: Occupancy, entries: Entry[]): boolean {
    const { members, room } = admission;
    const isEmpty = this.crowd.walking.length + entries.length === 0 && this.expected().length === 0;
    const places = room?.site.findRoom(members.length, occupancy, ENTRY_GAP, isEmpty ? LAST_TRIES : TRIES, room.random);
    if (!places && isEmpty) {
      this.turnedAway += members.length;
      this.onMisfit?.(members);
    }
    return this.letIn(admission, places, occupancy, entries) || isEmpty;
  }

  private letIn(
    { members, room }: Admission,
    places: Point[] | undefined,
    occupancy: Occupancy,
    entries: Entry[],
  ): boolean {
    if (!places) return false;
    const isStriding = Boolean(room?.entersWalking) && places.every((place) => occupancy.isFree(place, STRIDING_GAP));
    members.forEach((agent, rank) => {
      occupancy.add(places[rank]);
      entries.push({ agent, time: this.crowd.time, position: places[rank], isStriding });
    });
    return true;
  }
}
