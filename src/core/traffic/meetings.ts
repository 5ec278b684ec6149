import { between, distance, type Point } from '../geometry/point.ts';
import type { Road } from '../scenario/format.ts';
import { type Course, roundedCourse } from './course.ts';

/** Metres: by how much the end of a road may miss another, and the steps in which their overlap is measured. */
const TOUCHING = 0.5;
const PROBE = 0.5;
/** Metres. Junctions with less road than this between them are one. */
const SHORTEST_BLOCK = 6;

/** A road on the ground. */
export interface Strip {
  road: Road;
  course: Course;
  halfWidth: number;
}

/** The metres along a road that a junction takes up. */
export interface Cut {
  strip: Strip;
  from: number;
  until: number;
}

export function stripOf(road: Road): Strip | undefined {
  const course = roundedCourse(road.points, road.curveRadius);
  return course && { road, course, halfWidth: halfWidthOf(road) };
}

export function halfWidthOf({ lanes, lanesBack, laneWidth }: Road): number {
  return ((lanes + lanesBack) * laneWidth) / 2;
}

/** The cuts of each junction: wherever roads cross, or one ends on another. `corner` is the metres left for turning. */
export function meetingsOf(strips: readonly Strip[], corner: number): Cut[][] {
  let meetings: Cut[][] = [];
  strips.forEach((one, index) => {
    for (const other of strips.slice(0, index)) {
      for (const point of [...crossingsOf(one.course, other.course), ...endsOn(one, other), ...endsOn(other, one)]) {
        const cuts = [cutAround(point, one, other, corner), cutAround(point, other, one, corner)];
        const joined = meetings.filter((meeting) => meeting.some((cut) => cuts.some((own) => adjoin(cut, own))));
        meetings = [...meetings.filter((meeting) => !joined.includes(meeting)), [...joined.flat(), ...cuts]];
      }
    }
  });
  return meetings;
}

/** Of a course with itself, these are the places where it loops over its own way. */
export function crossingsOf(one: Course, other: Course): Point[] {
  const crossings: Point[] = [];
  for (let i = 1; i < one.stations.length; i++) {
    const [a, b] = [one.stations[i - 1], one.stations[i]];
    for (let j = 1; j < other.stations.length; j++) {
      if (one === other && one.reaches[i - 1] - one.reaches[j] < PROBE) break;
      const [c, d] = [other.stations[j - 1], other.stations[j]];
      const slant = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
      const own = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / slant;
      const theirs = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / slant;
      if (own >= 0 && own <= 1 && theirs >= 0 && theirs <= 1) crossings.push(between(a, b, own));
    }
  }
  return crossings;
}

function endsOn({ course }: Strip, other: Strip): Point[] {
  return [course.at(0), course.at(course.length)].filter(
    (end) => other.course.nearest(end).away <= other.halfWidth + TOUCHING,
  );
}

/** From the point outward, as far as any of the road's width is on the other. */
function cutAround(point: Point, strip: Strip, other: Strip, corner: number): Cut {
  const { course, halfWidth } = strip;
  const isOnOther = (along: number): boolean =>
    [-1, -0.5, 0, 0.5, 1].some((share) => {
      const probe = course.at(along, share * halfWidth);
      const { along: theirs, aside } = other.course.nearest(probe);
      return Math.abs(aside) <= other.halfWidth && distance(probe, other.course.at(theirs, aside)) < PROBE;
    });
  const middle = course.nearest(point).along;
  const [from, until] = [-1, 1].map((direction) => {
    let along = middle;
    while (along >= 0 && along <= course.length && isOnOther(along + direction * PROBE)) along += direction * PROBE;
    return along + direction * corner;
  });
  return { strip, from, until };
}

function adjoin(a: Cut, b: Cut): boolean {
  return a.strip === b.strip && a.from < b.until + SHORTEST_BLOCK && b.from < a.until + SHORTEST_BLOCK;
}
