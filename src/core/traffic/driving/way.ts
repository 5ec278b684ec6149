import type { Point } from '../../geometry/point.ts';
import { clamp, countUpTo } from '../../statistics.ts';
import type { Course } from '../course.ts';
import type { Link } from '../road-network.ts';
import type { Vehicle } from './vehicle.ts';

/** m/s²: the sideways pull that is comfortable in a bend, and the braking before one. */
const CORNERING = 2.5;
const EASING = 1.5;

/** Something on a way. Its place is in metres along the course and to the left of it. */
export interface Occupant extends Point {
  along: number;
  aside: number;
  length: number;
  /** The ground that it covers or is moving onto. */
  right: number;
  left: number;
  /** m/s along the way. */
  speed: number;
  /** Left out for people, and for vehicles that do not keep to roads. */
  vehicle?: Vehicle;
}

/** Something to drive along, with those who are on it in this step. */
export class Way {
  readonly course: Course;
  /** By `along`, once `sort` has been called. */
  readonly occupants: Occupant[] = [];
  /** The m/s at each station from which the bends ahead can be taken. */
  private readonly speeds: number[];
  private readonly limit: number;

  constructor(course: Course, limit = Infinity) {
    const { stations, reaches } = course;
    this.course = course;
    this.limit = limit;
    this.speeds = stations.map(() => limit);
    for (let i = stations.length - 1; i > 0; i--) {
      const inBend = Math.sqrt(CORNERING * course.radiusBefore(i));
      this.speeds[i] = Math.min(this.speeds[i], inBend);
      this.speeds[i - 1] = Math.min(limit, inBend, easedTo(this.speeds[i], reaches[i] - reaches[i - 1]));
    }
  }

  /** The m/s that the limit and the bends allow there, which may be before its start. */
  speedAt(along: number): number {
    const { reaches } = this.course;
    if (along < 0) return easedTo(this.speeds[0], -along);
    const next = clamp(countUpTo(reaches, along), 1, reaches.length - 1);
    const inBend = Math.sqrt(CORNERING * this.course.radiusBefore(next));
    return Math.min(this.limit, inBend, easedTo(this.speeds[next], Math.max(0, reaches[next] - along)));
  }

  sort(): void {
    this.occupants.sort((a, b) => a.along - b.along);
  }

  /** Those whose middle is within a stretch, in order. */
  within(from: number, until: number): Occupant[] {
    return this.occupants.slice(this.countBefore(from), this.countBefore(until));
  }

  private countBefore(along: number): number {
    let [low, high] = [0, this.occupants.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.occupants[middle].along < along) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The lanes of a link. */
export class Carriageway extends Way {
  readonly link: Link;

  constructor(link: Link) {
    super(link.course, link.block.strip.road.speedLimit);
    this.link = link;
  }
}

function easedTo(speed: number, metres: number): number {
  return Math.sqrt(speed * speed + 2 * EASING * metres);
}
