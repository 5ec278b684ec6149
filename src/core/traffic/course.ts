import { between, distance, type Point, shareAlong, wrapAngle } from '../geometry/point.ts';
import { pointAt } from '../geometry/rings.ts';
import { clamp, countUpTo } from '../statistics.ts';

/** Radians of a bend, and pieces of a turn at a junction, that are drawn as one straight line. */
const ARC = Math.PI / 36;
const TURN_PIECES = 16;
/** Metres. Points closer than this are one. */
const SAME_POINT = 1e-3;

export interface Station extends Point {
  /** Radians anticlockwise from +x, without jumps of a whole turn along a course. */
  heading: number;
}

/** Metres along a course, and to the left of it. */
export interface Offsets {
  along: number;
  aside: number;
}

export function beside({ x, y, heading }: Station, aside: number): Station {
  return { x: x - aside * Math.sin(heading), y: y + aside * Math.cos(heading), heading };
}

export function offsetsFrom({ x, y, heading }: Station, point: Point): Offsets {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  return { along: (point.x - x) * cos + (point.y - y) * sin, aside: (point.y - y) * cos - (point.x - x) * sin };
}

/** A smooth line with a direction. Beyond its ends it goes straight on. */
export class Course {
  readonly stations: readonly Station[];
  /** Metres along it at each station. */
  readonly reaches: number[] = [0];
  readonly length: number;

  /** Of two stations or more. */
  constructor(stations: readonly Station[]) {
    this.stations = stations;
    for (let i = 1; i < stations.length; i++)
      this.reaches.push(this.reaches[i - 1] + distance(stations[i - 1], stations[i]));
    this.length = this.reaches[stations.length - 1];
  }

  at(along: number, aside = 0): Station {
    const { stations, reaches } = this;
    const within = clamp(along, 0, this.length);
    const next = clamp(countUpTo(reaches, within), 1, stations.length - 1);
    const [a, b] = [stations[next - 1], stations[next]];
    const share = (within - reaches[next - 1]) / (reaches[next] - reaches[next - 1] || 1);
    const heading = a.heading + share * (b.heading - a.heading);
    const { x, y } = pointAt(between(a, b, share), along - within, heading);
    return beside({ x, y, heading }, aside);
  }

  /** The nearest place between its ends, with the metres to it. */
  nearest(point: Point): Offsets & { away: number } {
    const { stations, reaches } = this;
    let [along, away] = [0, Infinity];
    for (let i = 1; i < stations.length; i++) {
      const share = shareAlong(point, stations[i - 1], stations[i]);
      const gap = distance(point, between(stations[i - 1], stations[i], share));
      if (gap < away) [along, away] = [reaches[i - 1] + share * (reaches[i] - reaches[i - 1]), gap];
    }
    return { along, aside: offsetsFrom(this.at(along), point).aside, away };
  }

  /** Where a point is that lies at about `guess` metres along. */
  locate(point: Point, guess: number): Offsets {
    const better = guess + offsetsFrom(this.at(guess), point).along;
    const { along, aside } = offsetsFrom(this.at(better), point);
    return { along: better + along, aside };
  }

  /** Metres, of the piece that ends at a station. Infinity where it is straight. */
  radiusBefore(station: number): number {
    const turn = Math.abs(this.stations[station].heading - this.stations[station - 1].heading);
    return turn < 1e-9 ? Infinity : (this.reaches[station] - this.reaches[station - 1]) / turn;
  }

  part(from: number, until: number): Course {
    const isWithin = (reach: number): boolean => reach > from + SAME_POINT && reach < until - SAME_POINT;
    return new Course([this.at(from), ...this.stations.filter((_, i) => isWithin(this.reaches[i])), this.at(until)]);
  }

  shifted(aside: number): Course {
    return new Course(this.stations.map((station) => beside(station, aside)));
  }

  reversed(): Course {
    return new Course(this.stations.map(turnedRound).reverse());
  }

  /** The outline of the ground between two distances to its left. */
  band(right: number, left: number): Point[] {
    return [...this.shifted(right).stations, ...this.shifted(left).stations.toReversed()].map(({ x, y }) => ({ x, y }));
  }
}

export function turnedRound(station: Station): Station {
  return { ...station, heading: station.heading + Math.PI };
}

/** Each corner becomes an arc of `radius`, or of as much as there is room for. Undefined if the line has no length. */
export function roundedCourse(line: readonly Point[], radius: number): Course | undefined {
  const points = line.filter((point, i) => i === 0 || distance(point, line[i - 1]) > SAME_POINT);
  if (points.length < 2) return undefined;
  const last = points.length - 1;
  const bearingTo = (i: number): number => Math.atan2(points[i].y - points[i - 1].y, points[i].x - points[i - 1].x);
  // A side between two corners gives half of itself to each.
  const roomBefore = (i: number): number => distance(points[i - 1], points[i]) / (i === 1 || i === last ? 1 : 2);
  let heading = bearingTo(1);
  const stations: Station[] = [{ ...points[0], heading }];
  for (let i = 1; i < last; i++) {
    const turn = wrapAngle(bearingTo(i + 1) - heading);
    if (Math.abs(turn) < 1e-6) continue;
    const slope = Math.tan(Math.abs(turn) / 2);
    const lead = Math.min(radius * slope, roomBefore(i), roomBefore(i + 1));
    const toCentre = (Math.sign(turn) * lead) / slope;
    const centre = beside({ ...pointAt(points[i], -lead, heading), heading }, toCentre);
    const arcs = Math.ceil(Math.abs(turn) / ARC);
    for (let arc = 0; arc <= arcs; arc++)
      stations.push(beside({ ...centre, heading: heading + (turn * arc) / arcs }, -toCentre));
    heading += turn;
  }
  return new Course([...stations, { ...points[last], heading }]);
}

/** A cubic curve that leaves one station and meets the other in their own directions. It is near to an arc where one fits. */
export function turnBetween(from: Station, to: Station): Course {
  const turn = Math.abs(wrapAngle(to.heading - from.heading));
  const handle = distance(from, to) / (3 * Math.cos(turn / 4) ** 2);
  const controls = [from, pointAt(from, handle, from.heading), pointAt(to, -handle, to.heading), to];
  let { heading } = from;
  return new Course(
    Array.from({ length: TURN_PIECES + 1 }, (_, piece) => {
      const share = piece / TURN_PIECES;
      const reduced = (points: Point[]): Point[] => points.slice(1).map((end, i) => between(points[i], end, share));
      const [a, b] = reduced(reduced(controls));
      heading += wrapAngle(Math.atan2(b.y - a.y, b.x - a.x) - heading);
      return { ...between(a, b, share), heading };
    }),
  );
}
