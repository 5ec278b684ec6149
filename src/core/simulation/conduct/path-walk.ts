import { between, distance, type Point, shareAlong } from '../../geometry/point.ts';
import { uniform } from '../../random.ts';
import type { Path } from '../../scenario/format.ts';
import { SIDE_BY_SIDE, STANDING_ROOM } from '../../scenario/site.ts';
import { clamp, countUpTo } from '../../statistics.ts';
import type { Aim } from './conduct.ts';
import type { Leg, Member, Outing } from './legs.ts';

/** Metres along a path between the marks that people make for. They turn to the next this far before each. */
const MARK_SPACING = 0.5;
const LOOK_AHEAD = 1.3;
/** Metres from the last mark at which a path is done. */
const AT_END = 0.5;

/** A line with a way to find the point at any distance along it. */
class Course {
  readonly length: number;
  private readonly points: Point[];
  private readonly isLoop: boolean;
  /** Metres along the line at each point. */
  private readonly reaches: number[] = [0];

  constructor(points: Point[], isLoop: boolean) {
    this.points = isLoop ? [...points, points[0]] : points;
    this.isLoop = isLoop;
    for (let i = 1; i < this.points.length; i++)
      this.reaches.push(this.reaches[i - 1] + distance(this.points[i - 1], this.points[i]));
    this.length = this.reaches[this.reaches.length - 1];
  }

  /** `aside` metres to the left of the line, measured across a chord so that a lane bends round the corners. */
  laneAt(along: number, aside: number): Point {
    const [before, here, after] = [-MARK_SPACING, 0, MARK_SPACING].map((offset) => this.pointAt(along + offset));
    const scale = aside / (distance(before, after) || 1);
    return { x: here.x - scale * (after.y - before.y), y: here.y + scale * (after.x - before.x) };
  }

  nearestAlong(point: Point): number {
    const { points, reaches } = this;
    let best = { along: 0, gap: Infinity };
    for (let i = 1; i < points.length; i++) {
      const share = shareAlong(point, points[i - 1], points[i]);
      const gap = distance(point, between(points[i - 1], points[i], share));
      if (gap < best.gap) best = { along: reaches[i - 1] + share * (reaches[i] - reaches[i - 1]), gap };
    }
    return best.along;
  }

  private pointAt(along: number): Point {
    const { points, reaches, length } = this;
    const wrapped = this.isLoop && length > 0 ? along - length * Math.floor(along / length) : clamp(along, 0, length);
    const next = clamp(countUpTo(reaches, wrapped), 1, points.length - 1);
    return between(
      points[next - 1],
      points[next],
      (wrapped - reaches[next - 1]) / (reaches[next] - reaches[next - 1] || 1),
    );
  }
}

export function alongPath(path: Path, from: Point, { venue, size, random }: Outing): (member: Member) => Leg {
  const course = new Course(random() < path.backward ? path.points.toReversed() : path.points, path.loop);
  const start = path.loop ? course.nearestAlong(from) : 0;
  const end = start + course.length * (path.loop && course.length > 0 ? (path.laps ?? Infinity) : 1);
  const lane = uniform(random, -0.5, 0.5) * Math.max(0, path.width - SIDE_BY_SIDE * (size - 1));
  const room = venue.roomAt(from);
  const isOpen = (point: Point): boolean => venue.layout.hasRoom(point, STANDING_ROOM) && venue.roomAt(point) === room;

  return ({ rank, pace }) => {
    const aside = lane + SIDE_BY_SIDE * (rank - (size - 1) / 2);
    let along = start - MARK_SPACING;
    let aim: Aim | undefined;

    /** Goes on to the next mark with room, in the lane or else on the line. If there is none, they will be stuck. */
    function advance(): Aim {
      const last = Math.min(end, along + course.length);
      for (;;) {
        along = Math.min(end, along + MARK_SPACING);
        const goal = [aside, 0].map((offset) => course.laneAt(along, offset)).find(isOpen);
        if (goal || along >= last) return { manner: 'walk', goal: goal ?? course.laneAt(along, 0), pace };
      }
    }

    return (position) => {
      aim ??= advance();
      const isWithin = (range: number, { goal }: Aim): boolean =>
        distance(position, goal) < range && venue.layout.isClear(position, goal, 1e-3);
      // A loop may be too small ever to lead out of reach.
      for (let marks = 0; marks < 8 && along < end && isWithin(LOOK_AHEAD, aim); marks++) aim = advance();
      return along >= end && isWithin(AT_END, aim) ? undefined : aim;
    };
  };
}
