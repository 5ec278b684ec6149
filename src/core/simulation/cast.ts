import { magnitude, type Point } from '../geometry/point.ts';
import { WALKING_SPEED } from '../graph/graph.ts';
import { InputError } from '../input-error.ts';
import { normal, type Random, seededRandom, streamNamed, uniform } from '../random.ts';
import { arrivalsAt } from '../scenario/arrivals.ts';
import { vehicleBody } from '../scenario/bodies.ts';
import { inferParties } from '../scenario/companions.ts';
import { placeFills } from '../scenario/filling.ts';
import type { Agent, Fill, Inflow, Scenario, Source, Speed } from '../scenario/format.ts';
import { replayAgent } from '../scenario/replay.ts';
import type { Site } from '../scenario/site.ts';
import { kindOf } from '../trajectories/kinds.ts';
import { stretchesOf, type Track } from '../trajectories/recording.ts';
import type { Blend } from './blend.ts';
import { type Conduct, delayed, makingFor } from './conduct/conduct.ts';
import { Itinerary } from './conduct/itinerary.ts';
import { following, keepingTo } from './conduct/retracing.ts';
import type { Venue } from './conduct/venue.ts';
import type { Entrant } from './crowd.ts';
import { drivesFrom } from './inflows.ts';
import type { Pacer } from './paces.ts';

const AT_REST: Point = { x: 0, y: 0 };
/** The population that the tracks of recorded people name. */
export const RECORDED = 'recorded';

/** People who come in together. */
export interface Admission {
  time: number;
  /** Indices into the cast's entrants. */
  members: number[];
  /** Left out for someone who enters at their own time and position, come what may. */
  room?: { site: Site; random: Random; places?: Point[]; entersWalking: boolean };
  /** The id of a vehicle's inflow, where it waits for a gap in the traffic. */
  inflow?: string;
}

/** What a population's examples say of its people. */
export interface Stock {
  pacer: Pacer;
  blend: Blend;
}

/** Everyone who may take part in a run: the scenario's agents in their order, then fills, sources, inflows and recorded people. */
export class Cast {
  readonly entrants: Entrant[] = [];
  readonly conducts: Conduct[] = [];
  readonly admissions: Admission[] = [];
  private readonly scenario: Scenario;
  private readonly venue: Venue;
  private readonly stocks: Stock[];
  private readonly seed: number;

  /** There is a stock for each population. Sources send people until the time `end`. */
  constructor(written: Scenario, venue: Venue, stocks: Stock[], seed: number, end: number) {
    this.scenario = written;
    this.venue = venue;
    this.stocks = stocks;
    this.seed = seed;
    const blended = <Crowd extends Fill | Source>(origin: Crowd): Crowd => ({
      ...origin,
      groupSizes: stocks[this.populationIndex(origin.population)].blend.groupSizes(origin.groupSizes),
    });
    const scenario = { ...written, fills: written.fills.map(blended), sources: written.sources.map(blended) };
    this.addAgents();
    const placed = placeFills(scenario, venue.layout, seed);
    for (const fill of scenario.fills) {
      this.addParties(
        fill,
        (placed.get(fill.id) ?? []).map((party) => ({ ...party, time: fill.time })),
        false,
      );
    }
    for (const source of scenario.sources) {
      this.addParties(
        source,
        arrivalsAt(source, scenario.busyness, venue.timetable, end, this.randomFor(source.id)),
        true,
      );
    }
    for (const inflow of scenario.inflows) this.addVehicles(inflow, end);
  }

  /** Each stretch between a track's gaps is an entrant of its own. */
  addRecorded(tracks: readonly Track[], givesWay: boolean): void {
    const steering = this.populationIndex(this.scenario.recorded?.population);
    for (const { track, stretch } of tracks.flatMap((track) =>
      stretchesOf(track).map((stretch) => ({ track, stretch })),
    )) {
      const body = vehicleBody({ kind: kindOf(track) }, track.size);
      const { id, time, position, velocity } = replayAgent(stretch);
      this.admissions.push({ time, members: [this.entrants.length] });
      this.entrants.push({
        id,
        population: RECORDED,
        steering,
        time,
        position,
        velocity,
        keepsPace: true,
        companions: [],
        ...body,
      });
      // A recorded vehicle has no model to give way by.
      this.conducts.push(givesWay && !body ? following(stretch) : keepingTo(stretch));
    }
  }

  /** Those that the scenario gives, and those that the entries of a replay suggest. */
  parties(): number[][] {
    const given = this.entrants.flatMap(({ companions = [] }, agent) =>
      companions[0] > agent ? [[agent, ...companions]] : [],
    );
    return given.concat(inferParties(this.entrants.map((entrant) => (entrant.size ? {} : entrant))));
  }

  /** Tracks are told apart by id, and an agent's is the only kind that the user is free to choose. */
  checkIds(): void {
    const { agents } = this.scenario;
    const chosen = new Set(agents.map(({ id }) => id));
    const clash = this.entrants.slice(agents.length).find(({ id }) => chosen.has(id));
    if (clash)
      throw new InputError(`The id "${clash.id}" is needed for someone else in the run; give that agent another.`);
  }

  private addAgents(): void {
    const { agents } = this.scenario;
    const { network } = this.venue;
    const indices = agents.map((_, index) => index);
    const parties = Map.groupBy(indices, (index) => agents[index].party ?? index);
    // Where people come in already moving, as in a replay, that says more of their pace and company than a draw would.
    const isTelling = agents.some(({ velocity }) => magnitude(velocity.x, velocity.y) > 0);
    for (const members of parties.values()) {
      const leader = agents[members[0]];
      const steering = this.populationIndex(leader.population);
      const random = this.randomFor(leader.id);
      const behaviour = this.stocks[steering].blend.behaviourOf(random);
      const paceAt = this.paceOf(leader, steering, random, behaviour);
      let itinerary: Itinerary | undefined;
      const shared = (): Itinerary =>
        (itinerary ??= new Itinerary(this.venue, network.travellerFrom(leader), members.length, paceAt, random));
      const keepsPace = Boolean(leader.speed ?? this.scenario.populations[steering].speed);
      const isOpenToModel = isTelling && !leader.party && !keepsPace;
      members.forEach((index, rank) => {
        const { id, population, time, position, velocity, goal = leader.goal, delay = 0 } = agents[index];
        const isInferred = isOpenToModel && goal !== undefined;
        const own = this.populationIndex(population);
        this.entrants[index] = {
          id,
          population: this.scenario.populations[own].id,
          steering: own,
          time,
          position,
          velocity,
          keepsPace,
          behaviour,
          ...vehicleBody(this.scenario.populations[own], agents[index].size),
          ...(isInferred ? { goal } : { companions: members.filter((other) => other !== index) }),
        };
        this.conducts[index] = delayed(
          delay,
          goal ? makingFor(goal, isInferred && !behaviour ? NaN : paceAt()) : shared().conductOf(rank),
        );
      });
    }
    for (const index of indices) this.admissions.push({ time: agents[index].time, members: [index] });
  }

  private paceOf(
    { speed, velocity }: Agent,
    population: number,
    random: Random,
    behaviour?: string,
  ): (speed?: Speed) => number {
    const entrySpeed = magnitude(velocity.x, velocity.y);
    const keepsEntrySpeed = entrySpeed >= WALKING_SPEED && !behaviour && !this.scenario.populations[population].speed;
    const own = speed ?? (keepsEntrySpeed ? entrySpeed : undefined);
    const briskness = normal(random);
    return (onLeg) => (onLeg || own === undefined ? this.stocks[population].pacer(briskness, onLeg, behaviour) : own);
  }

  private addParties(
    origin: Fill | Source,
    parties: { time: number; size: number; places?: Point[] }[],
    entersWalking: boolean,
  ): void {
    const { venue, entrants } = this;
    const traveller = venue.network.travellerFrom(origin);
    const steering = this.populationIndex(origin.population);
    const site = venue.siteOf(origin);
    const keepsPace = Boolean(this.scenario.populations[steering].speed);
    const { pacer, blend } = this.stocks[steering];
    let number = 0;
    for (const { time, size, places } of parties) {
      const random = this.randomFor(`${origin.id}.${number}`);
      const briskness = normal(random);
      const delay = uniform(random, origin.delay.min, origin.delay.max);
      const behaviour = blend.behaviourOf(random, size);
      const itinerary = new Itinerary(venue, traveller, size, (speed) => pacer(briskness, speed, behaviour), random);
      const members = Array.from({ length: size }, (_, rank) => entrants.length + rank);
      members.forEach((member, rank) => {
        const companions = members.filter((other) => other !== member);
        entrants.push({
          id: `${origin.id}.${++number}`,
          population: traveller.population,
          steering,
          time,
          velocity: AT_REST,
          keepsPace,
          behaviour,
          companions,
          ...vehicleBody(this.scenario.populations[steering]),
        });
        this.conducts.push(delayed(delay, itinerary.conductOf(rank)));
      });
      this.admissions.push({ time, members, room: { site, random, places, entersWalking } });
    }
  }

  private addVehicles(inflow: Inflow, end: number): void {
    const { scenario, entrants } = this;
    const steering = this.populationIndex(inflow.population);
    const population = scenario.populations[steering];
    const common = {
      population: population.id,
      steering,
      velocity: AT_REST,
      keepsPace: true,
      ...vehicleBody(population),
    };
    for (const due of drivesFrom(scenario, inflow, this.stocks[steering].pacer, end, (name) => this.randomFor(name))) {
      this.admissions.push({ time: due.time, members: [entrants.length], inflow: inflow.id });
      entrants.push({ ...common, ...due, companions: [] });
      this.conducts.push({ aim: () => due.drive.aim });
    }
  }

  private populationIndex(id: string | undefined): number {
    return id === undefined ? 0 : this.scenario.populations.findIndex((population) => population.id === id);
  }

  private randomFor(name: string): Random {
    return seededRandom(this.seed, streamNamed(name));
  }
}
