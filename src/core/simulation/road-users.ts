import { pointAt } from '../geometry/rings.ts';
import type { Outlook } from '../traffic/driving/outlook.ts';
import { Traffic } from '../traffic/driving/traffic.ts';
import type { Journey, Vehicle } from '../traffic/driving/vehicle.ts';
import { type RoadNetwork, roadNetworkOf, type RoadPlan } from '../traffic/road-network.ts';
import type { Aim } from './conduct/conduct.ts';
import type { Crowd } from './crowd.ts';
import type { Entry } from './entrances.ts';

/** Metres. Less than the guard keeps free, so that someone who waits right beside a car is not in its way. */
const WALKER_RADIUS = 0.12;
/** Seconds. A vehicle that has stood this long is stuck, even though others move. */
const LONGEST_WAIT = 900;

/** What is known of a vehicle of an inflow before it comes in, and what the rules of the road then tell it. */
export interface Drive extends Omit<Journey, 'agent'> {
  /** An index into the network's links, and metres along that. */
  link: number;
  along: number;
  /** Of one that is there from the start. If its place is taken, it comes in like the rest. */
  place?: { lane: number; along: number };
  aim?: Aim;
  outlook?: Outlook;
}

/** Joins a run's agents to the rules of the road. */
export class RoadUsers {
  private readonly network: RoadNetwork;
  private readonly traffic: Traffic;
  private readonly crowd: Crowd;
  private readonly step: number;
  private readonly drives = new Map<Vehicle, Drive>();

  constructor(plan: RoadPlan, crowd: Crowd, step: number) {
    this.network = roadNetworkOf(plan);
    this.traffic = new Traffic(this.network);
    this.crowd = crowd;
    this.step = step;
  }

  /** Once in each step, before anyone comes in. */
  survey(): void {
    const { crowd, drives } = this;
    const { x, y, velocityX, velocityY, waypointX, waypointY, isTurningAhead, isWalking, length, agents } = crowd;
    for (const [vehicle, drive] of drives) {
      const { agent } = vehicle.journey;
      vehicle.isGone ||= !isWalking[agent] || agents[agent].drive !== drive;
      if (vehicle.isGone) drives.delete(vehicle);
    }
    const others = crowd.walking
      .filter((agent) => !agents[agent].drive)
      .map((agent) => ({
        agent,
        x: x[agent],
        y: y[agent],
        radius: length[agent] / 2 || WALKER_RADIUS,
        velocity: { x: velocityX[agent], y: velocityY[agent] },
        waypoint: { x: waypointX[agent], y: waypointY[agent] },
        isTurningAhead: isTurningAhead[agent] === 1,
      }));
    this.traffic.survey(crowd.time, this.step, crowd, others);
    for (const [vehicle, drive] of drives) drive.aim = this.aimOf(vehicle);
  }

  /** Puts a vehicle on its road, if there is room. */
  admit(agent: number): Entry | undefined {
    const { crowd } = this;
    const drive = crowd.agents[agent].drive as Drive;
    const gateway = { link: this.network.links[drive.link], along: drive.along, ...drive.place };
    drive.place = undefined;
    const admitted = this.traffic.admit({ ...drive, agent }, gateway);
    if (!admitted) return undefined;
    const { x, y, heading, vehicle } = admitted;
    this.drives.set(vehicle, drive);
    drive.outlook = vehicle.outlook;
    drive.aim = this.aimOf(vehicle);
    ({ x: crowd.velocityX[agent], y: crowd.velocityY[agent] } = pointAt({ x: 0, y: 0 }, vehicle.speed, heading));
    crowd.facing[agent] = heading;
    return { agent, time: crowd.time, position: { x, y }, isStriding: false };
  }

  /** The same aim, unless they have to wait at the kerb until a crosswalk is theirs. */
  mindful(agent: number, aim: Aim | undefined): Aim | undefined {
    if (!aim || aim.manner === 'carried' || !this.traffic.isWaitingToCross(agent)) return aim;
    return { manner: 'stand', goal: aim.goal, pace: 0, isBiding: true };
  }

  private aimOf(vehicle: Vehicle): Aim | undefined {
    if (vehicle.isGone) return undefined;
    const { time } = this.crowd;
    const isBiding = time - this.traffic.lastActive < 2 * this.step && time - vehicle.lastMoved < LONGEST_WAIT;
    return { manner: 'drive', goal: this.traffic.bearingOf(vehicle), pace: vehicle.journey.pace, isBiding };
  }
}
