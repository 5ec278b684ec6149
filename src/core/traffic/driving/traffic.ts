import { magnitude, type Point } from '../../geometry/point.ts';
import { pointAt } from '../../geometry/rings.ts';
import { clamp } from '../../statistics.ts';
import type { Station } from '../course.ts';
import { type Crossing, type Junction, laneAside, type Link, type RoadNetwork } from '../road-network.ts';
import { type Bystander, Bystanders } from './bystanders.ts';
import { CrossingControl, type Walker } from './crossing-control.ts';
import { JunctionControl } from './junction-control.ts';
import { NEAR_JUNCTION, reconsiderLane } from './lane-choice.ts';
import { lookAhead, STANDING } from './looking-ahead.ts';
import { findOpening } from './opening.ts';
import { type Journey, Vehicle } from './vehicle.ts';
import { Carriageway } from './way.ts';

/** A vehicle that has found no end of a road after this many junctions leaves anyway, so that a run ends. */
const MOST_JUNCTIONS = 100;
/** Seconds between a driver's thoughts of another lane. */
const RECONSIDER = 1;
/** A driver steers for their line this many seconds ahead, but no fewer metres. */
const STEERING = { seconds: 0.6, metres: 1.5 };
/** Metres before the end of a road at which a vehicle leaves. */
const LEAVING = 0.5;

/** Everyone's state, in arrays that are indexed by agent. */
interface Motions {
  x: Float64Array;
  y: Float64Array;
  velocityX: Float64Array;
  velocityY: Float64Array;
}

/** Where a vehicle is to come in. With a lane it is one of those that are there from the start. */
interface Gateway {
  link: Link;
  along: number;
  lane?: number;
}

/** The rules of the road: which way each vehicle is to go and what it has ahead, and who waits at a crosswalk. */
export class Traffic {
  /** The last time at which any vehicle moved or waited at a line. */
  lastActive = -Infinity;
  private vehicles: Vehicle[] = [];
  private readonly carriageways: Map<Link, Carriageway>;
  private readonly junctions = new Map<Junction, JunctionControl>();
  private readonly crossings: Map<Crossing, CrossingControl>;
  private readonly bystanders: Bystanders;
  private readonly waiting = new Set<number>();
  private time = 0;
  private step = 0;

  /** The network has a link or more. */
  constructor({ links, junctions, crossings }: RoadNetwork) {
    this.carriageways = new Map(links.map((link) => [link, new Carriageway(link)]));
    for (const junction of junctions) this.junctions.set(junction, new JunctionControl());
    this.crossings = new Map(crossings.map((crossing) => [crossing, new CrossingControl(crossing)]));
    this.bystanders = new Bystanders([...this.carriageways.values()], this.junctions);
  }

  /** Once in each step, before anyone comes in. `others` are all who are not driven by these rules. */
  survey(time: number, step: number, motions: Motions, others: readonly (Bystander & Walker)[]): void {
    [this.time, this.step] = [time, step];
    this.vehicles = this.vehicles.filter((vehicle) => !vehicle.isGone && this.track(vehicle, motions));
    const ways = [...this.carriageways.values(), ...[...this.junctions.values()].flatMap(({ turns }) => turns)];
    for (const { occupants } of ways) occupants.length = 0;
    for (const vehicle of this.vehicles) vehicle.way.occupants.push(vehicle);
    for (const other of others) this.bystanders.place(other);
    for (const way of ways) way.sort();
    this.waiting.clear();
    for (const control of this.crossings.values()) {
      control.beginStep(time);
      for (const walker of others) if (control.holds(walker, time)) this.waiting.add(walker.agent);
    }
    for (const vehicle of this.vehicles) {
      const { slot, journey } = vehicle;
      if (Math.round(time / step + journey.agent) % Math.ceil(RECONSIDER / step) === 0) reconsiderLane(vehicle);
      if (vehicle.slot !== slot) this.findTurn(vehicle);
    }
    for (const vehicle of this.vehicles) this.look(vehicle);
    for (const control of this.junctions.values()) control.grant();
  }

  isWaitingToCross(agent: number): boolean {
    return this.waiting.has(agent);
  }

  /** Puts a vehicle on the road at a speed that is safe there, unless there is no room just now. */
  admit(journey: Journey, { link, along, lane }: Gateway): (Station & { vehicle: Vehicle }) | undefined {
    const carriageway = this.carriageways.get(link) as Carriageway;
    const vehicle = new Vehicle(journey, carriageway);
    vehicle.along = Math.max(vehicle.length / 2, Math.min(along, link.course.length - vehicle.length));
    const feeder = link.start && this.junctions.get(link.start);
    if (vehicle.along < 2 * NEAR_JUNCTION && feeder?.isSendingTo(carriageway)) return undefined;
    if (!findOpening(vehicle, lane)) return undefined;
    vehicle.line = vehicle.aside = vehicle.target;
    vehicle.lastMoved = this.time;
    const station = link.course.at(vehicle.along, vehicle.aside);
    [vehicle.x, vehicle.y] = [station.x, station.y];
    vehicle.claimGround();
    vehicle.chooseOnward();
    this.findTurn(vehicle);
    carriageway.occupants.push(vehicle);
    carriageway.sort();
    this.vehicles.push(vehicle);
    this.look(vehicle);
    return { ...station, vehicle };
  }

  /** A point in the control direction: along its way, and back toward its line. */
  bearingOf(vehicle: Vehicle): Point {
    const { way, along, aside, line, speed, length } = vehicle;
    // A body's corners swing out of a bend, so its middle keeps inside by half as much, as real rear wheels do.
    const bend = way.course.at(along + length / 2).heading - way.course.at(along - length / 2).heading;
    const inside = (bend * length) / 16;
    const reach = Math.max(STEERING.metres, STEERING.seconds * speed);
    const { heading } = way.course.at(along + speed * this.step);
    return pointAt(vehicle, reach, heading + Math.atan2(line + inside - aside, reach));
  }

  private look(vehicle: Vehicle): void {
    const { time, step, crossings } = this;
    const { end } = vehicle.carriageway.link;
    lookAhead(vehicle, { time, step, crossings, junction: end && this.junctions.get(end) });
    if (vehicle.speed > STANDING) vehicle.lastMoved = time;
    if (vehicle.speed > STANDING || vehicle.stoppingAt.size > 0) this.lastActive = time;
  }

  private findTurn(vehicle: Vehicle): void {
    const { carriageway, onward, lane } = vehicle;
    const control = carriageway.link.end && this.junctions.get(carriageway.link.end);
    vehicle.turn = onward && control?.turn(carriageway, lane, this.carriageways.get(onward.link) as Carriageway);
  }

  /** Follows a vehicle's last move. False once it has left. */
  private track(vehicle: Vehicle, { x, y, velocityX, velocityY }: Motions): boolean {
    const { agent } = vehicle.journey;
    [vehicle.x, vehicle.y] = [x[agent], y[agent]];
    vehicle.speed = magnitude(velocityX[agent], velocityY[agent]);
    Object.assign(vehicle, vehicle.way.course.locate(vehicle, vehicle.along));
    while (vehicle.turn && vehicle.along >= vehicle.way.course.length) {
      const { turn, way } = vehicle;
      const beyond = vehicle.along - way.course.length;
      if (way === turn) {
        vehicle.line += laneAside(turn.to.link, turn.toLane);
        vehicle.join(turn.to);
        vehicle.chooseOnward();
        if (++vehicle.junctionsPassed >= MOST_JUNCTIONS) vehicle.onward = undefined;
        this.findTurn(vehicle);
      } else {
        vehicle.line -= laneAside(turn.from.link, turn.fromLane);
        vehicle.way = turn;
      }
      Object.assign(vehicle, vehicle.way.course.locate(vehicle, beyond));
    }
    const drift = this.step * vehicle.drift;
    vehicle.line = clamp(vehicle.target, vehicle.line - drift, vehicle.line + drift);
    vehicle.claimGround();
    vehicle.isGone = !vehicle.turn && vehicle.remaining <= vehicle.speed * this.step + LEAVING;
    return !vehicle.isGone;
  }
}
