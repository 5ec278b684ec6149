import type { Point } from '../../geometry/point.ts';
import { NONE } from '../../graph/graph.ts';
import { InputError } from '../../input-error.ts';
import { Memory } from '../../memory.ts';
import { type KindName, KINDS } from '../../trajectories/kinds.ts';
import type { Size } from '../../trajectories/recording.ts';
import type { Cast } from '../cast.ts';
import type { Conduct } from '../conduct/conduct.ts';
import type { Crowd } from '../crowd.ts';
import { Engine } from '../engine.ts';
import { Entrances } from '../entrances.ts';
import { type SimulationRequest, stage, type Staging } from '../staging.ts';
import { Stepper } from '../stepper.ts';
import { Avatar, type Pose } from './avatar.ts';
import type { Errand } from './errand.ts';
import { Latecomers } from './latecomers.ts';
import { AVATARS, Lookout, type Sighting } from './lookout.ts';
import { type Newcomer, Recruiter } from './recruiter.ts';
import { Roster } from './roster.ts';

/** Parties. A source with a longer queue than this sends no more by itself until it has shortened. */
const LONGEST_QUEUE = 50;
const AT_REST: Point = { x: 0, y: 0 };

export interface NewAvatar extends Pose {
  id?: string;
  position: Point;
  kind?: KindName;
  size?: Size;
}

/**
 * A run that never ends and keeps no log, in which people come, go and change their minds on request. Left alone, it
 * takes the very steps of an ordinary run with the same seed. A request that throws has changed nothing.
 */
export class LiveRun {
  readonly staging: Staging;
  /** Seconds. */
  readonly stepLength: number;
  private readonly crowd: Crowd;
  private readonly engine: Engine;
  private readonly roster: Roster;
  private readonly entrances: Entrances;
  private readonly stepper: Stepper;
  private readonly latecomers: Latecomers;
  private readonly conducts: Conduct[];
  private readonly avatars = new Map<number, Avatar>();
  private readonly lookout: Lookout;
  private readonly recruiter: Recruiter;
  private arrivals: string[] = [];
  private named = 0;
  private turnedAway = 0;

  /** `capacity` is the most agents that can be in the scene or on their way to it. */
  constructor(request: SimulationRequest, capacity: number) {
    const { plan, seed, populations, cast, start } = (this.staging = stage(request));
    if (cast.entrants.length > capacity) {
      throw new InputError(
        `The scenario brings ${cast.entrants.length} agents, and a session has room for ${capacity}; give it a shorter duration, or the server a higher --max-agents.`,
      );
    }
    const blueprint = { plan, capacity, seed, populations, isUnguarded: request.isUnguarded };
    const engine = (this.engine = new Engine(blueprint, new Memory()));
    const roster = (this.roster = new Roster((this.crowd = engine.crowd)));
    roster.enrol(cast.entrants);
    for (const party of cast.parties()) roster.join(party);
    const conducts = (this.conducts = [...cast.conducts]);
    const entrances = (this.entrances = new Entrances(this.crowd, cast.admissions, Infinity, (members) => {
      this.turnedAway += members.length;
      for (const agent of members) this.release(agent);
    }));
    const onArrival = (agent: number): void => {
      this.arrivals.push(this.crowd.agents[agent].id);
      this.release(agent);
    };
    this.stepper = new Stepper({ engine, entrances, conducts, end: Infinity, onArrival });
    this.stepper.skipTo(start);
    this.stepLength = engine.drivers.step;
    this.latecomers = new Latecomers(this.staging);
    this.lookout = new Lookout(this.crowd);
    const onStop = (id: string): void => void this.arrivals.push(id);
    this.recruiter = new Recruiter(this.staging, this.latecomers.venue, engine.scenery, onStop);
  }

  /** Seconds on the scenario's clock. */
  get time(): number {
    return this.stepper.time;
  }

  get steps(): number {
    return this.stepper.counts.steps;
  }

  get census(): { agents: number; freePlaces: number; turnedAway: number; stuck: string[] } {
    const { walking, agents } = this.crowd;
    const stuck = walking.filter((agent) => this.stepper.headway.isStuck(agent)).map((agent) => agents[agent].id);
    return { agents: walking.length, freePlaces: this.roster.free, turnedAway: this.turnedAway, stuck };
  }

  /** Gives the ids of those who reached their goal. */
  step(): string[] {
    for (let cast; (cast = this.latecomers.castAt(this.time));) this.expect(cast, LONGEST_QUEUE);
    this.stepper.step();
    for (const avatar of this.avatars.values()) avatar.show();
    this.lookout.update();
    const { arrivals } = this;
    this.arrivals = [];
    return arrivals;
  }

  sightings(): Sighting[] {
    return this.lookout.sightings();
  }

  /** They are in the scene at once. Gives their ids. */
  add(newcomers: readonly Newcomer[]): string[] {
    const ids = this.idsFor(newcomers, 'agent');
    const named = newcomers.map((newcomer, index) => ({ ...newcomer, id: ids[index] }));
    const together = Map.groupBy(named, ({ party }, index) => party ?? index);
    const parties = [...together.values()].map((members) => this.recruiter.partyOf(members, this.time));
    for (const party of parties) {
      const members = this.roster.enrolParty(party.map(({ entrant }) => entrant));
      members.forEach((agent, rank) => this.bringIn(agent, party[rank].conduct));
    }
    return ids;
  }

  /** They come in as soon as there is room, and take the scenario's routes. Gives their ids. */
  sendFor(source: string, count: number): string[] {
    this.checkRoom(count);
    const cast = this.latecomers.sendFor(source, count, this.time);
    this.expect(cast, Infinity);
    return cast.entrants.map(({ id }) => id);
  }

  remove(ids: readonly string[]): void {
    for (const agent of new Set(ids.map((id) => this.placeOf(id)))) {
      this.crowd.isWalking[agent] = 0;
      this.release(agent);
    }
    this.crowd.closeRanks();
  }

  /** They give up their route, any halt that they are making, and their party. */
  redirect(ids: readonly string[], errand: Errand): void {
    const { crowd } = this;
    const changes = ids.map((id) => {
      const agent = this.placeOf(id);
      const entrant = crowd.agents[agent];
      if (this.avatars.has(agent)) throw new InputError(`"${id}" is an avatar and takes no goal; move it.`);
      if (entrant.drive)
        throw new InputError(`"${id}" keeps to its road and takes no goal; remove it, or let it drive.`);
      return { agent, conduct: this.recruiter.conductOf(entrant, errand, crowd.positionOf(agent), this.time) };
    });
    for (const { agent, conduct } of changes) {
      const entrant = crowd.agents[agent];
      const keepsPace = entrant.keepsPace || errand.speed !== undefined;
      crowd.agents[agent] = { ...entrant, keepsPace, goal: undefined, companions: [] };
      crowd.isBiding[agent] = 0;
      this.conducts[agent] = conduct;
      this.roster.separate(agent);
      this.engine.drivers.forget(agent);
      this.stepper.headway.credit(agent);
    }
  }

  /** Gives its id. */
  addAvatar({ kind = 'walker', size = KINDS[kind].size, ...given }: NewAvatar): string {
    const [id] = this.idsFor([given], 'avatar');
    const { position } = given;
    const who = { id, population: AVATARS, steering: NONE, keepsPace: true, ...(kind !== 'walker' && { kind, size }) };
    const [agent] = this.roster.enrolParty([{ ...who, time: this.time, position, velocity: AT_REST }]);
    const avatar = new Avatar(this.crowd, agent, position);
    this.avatars.set(agent, avatar);
    this.bringIn(agent, avatar);
    avatar.take(given);
    return id;
  }

  moveAvatar(id: string, pose: Pose): void {
    const avatar = this.avatars.get(this.placeOf(id));
    if (!avatar) throw new InputError(`"${id}" is not an avatar; give them a goal.`);
    avatar.take(pose);
  }

  private placeOf(id: string): number {
    const agent = this.roster.placeOf(id);
    if (agent !== undefined) return agent;
    throw new InputError(`Nobody in the scene has the id "${id}"; take one from the latest frame.`);
  }

  private checkRoom(count: number): void {
    if (count <= this.roster.free) return;
    throw new InputError(
      `The session has room for ${this.roster.free} more agents, not ${count}; remove some, or give the server a higher --max-agents.`,
    );
  }

  private idsFor(newcomers: readonly { id?: string }[], stem: string): string[] {
    this.checkRoom(newcomers.length);
    const given = new Set<string>();
    const isTaken = (id: string): boolean => given.has(id) || this.roster.has(id) || this.latecomers.mayGive(id);
    for (const { id } of newcomers) {
      if (id === undefined) continue;
      if (isTaken(id)) throw new InputError(`The id "${id}" is taken; choose another, or leave it out.`);
      given.add(id);
    }
    return newcomers.map(({ id }) => {
      while (id === undefined) if (!isTaken(`${stem}#${++this.named}`)) id = `${stem}#${this.named}`;
      return id;
    });
  }

  private bringIn(agent: number, conduct: Conduct): void {
    const { time, position } = this.crowd.agents[agent];
    this.conducts[agent] = conduct;
    this.stepper.setClock();
    this.stepper.enter({ agent, time, position: position as Point, isStriding: false });
  }

  /** Moves a later cast into free places. Whoever finds none, or a queue of `longestQueue` parties, is turned away. */
  private expect({ admissions, entrants, conducts }: Cast, longestQueue: number): void {
    const admitted = admissions.flatMap((admission) => {
      const { members } = admission;
      if (members.length > this.roster.free || this.entrances.queueBefore(admission) >= longestQueue) {
        this.turnedAway += members.length;
        return [];
      }
      const places = this.roster.enrolParty(members.map((member) => entrants[member]));
      places.forEach((agent, rank) => (this.conducts[agent] = conducts[members[rank]]));
      return [{ ...admission, members: places }];
    });
    this.entrances.schedule(admitted);
  }

  private release(agent: number): void {
    this.roster.release(agent);
    this.avatars.delete(agent);
    this.lookout.forget(agent);
  }
}
