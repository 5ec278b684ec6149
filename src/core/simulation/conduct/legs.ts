import { distance, type Point } from '../../geometry/point.ts';
import { type Random, uniform } from '../../random.ts';
import type { Exit, Path, Region, WaitingArea, Waypoint } from '../../scenario/format.ts';
import { SIDE_BY_SIDE, STANDING_ROOM } from '../../scenario/site.ts';
import type { Aim } from './conduct.ts';
import { alongPath } from './path-walk.ts';
import type { Venue } from './venue.ts';

/** Metres within which a spot is reached by someone who goes on from it, and by someone who stops there. */
const PASSING = 0.5;
const STOPPING = 0.25;
/** Whoever gains less than these metres in these seconds, in the area or this near their spot, makes do. */
const GAIN = 0.3;
const HELD_UP_AFTER = 2;
const NEAR_ENOUGH = 1.5;
/** Seconds between looks for a nearer part of an area. */
const LOOK_INTERVAL = 1;
/** People who are about to stop slow down to these m/s, and go this much faster for each metre that is left. */
const LAST_PACE = 0.3;
const PACE_PER_METRE = 0.7;

/** What a party has in common. */
export interface Outing {
  venue: Venue;
  size: number;
  random: Random;
}

/** One of a party, as they start on a leg. */
export interface Member {
  rank: number;
  position: Point;
  pace: number;
}

/** One person's walk to a place and their stay there. Undefined once they are done with it. */
export type Leg = (position: Point, time: number) => Aim | undefined;

/** Draws what a party does at a place, coming `from` somewhere, and gives each member their part in it. */
type LegMaker<Element> = (element: Element, from: Point, outing: Outing) => (member: Member) => Leg;

const exit: LegMaker<Exit> = (region, from, outing) => {
  if (!region.density) return (member) => intoArea(region, member, outing.venue);
  const spotFor = spotsIn(region, from, outing);
  return (member) => {
    const aim: Aim = { manner: 'finish', goal: spotFor(member), pace: member.pace };
    return () => aim;
  };
};

const waypoint: LegMaker<Waypoint> = (region, from, outing) => {
  if (!region.density) return (member) => intoArea(region, member, outing.venue);
  const spotFor = spotsIn(region, from, outing);
  return (member) => toSpot(region, spotFor(member), PASSING, member.pace, outing.venue);
};

const waiting: LegMaker<WaitingArea> = (region, from, outing) => {
  const spotFor = spotsIn(region, from, outing);
  const seconds = uniform(outing.random, region.duration.min, region.duration.max);
  let until: number | undefined;
  return (member) => {
    const walk = toSpot(region, spotFor(member), STOPPING, member.pace, outing.venue);
    let isThere = false;
    return (position, time) => {
      const aim = isThere ? undefined : walk(position, time);
      if (aim) return { ...aim, pace: Math.min(aim.pace, LAST_PACE + PACE_PER_METRE * distance(position, aim.goal)) };
      isThere = true;
      until ??= time + seconds - 1e-6;
      return time < until ? { manner: 'stand', goal: position, pace: 0, isBiding: true } : undefined;
    };
  };
};

const path: LegMaker<Path> = alongPath;

export const legMakers = { exit, waypoint, waiting, path };

/** One spot is drawn for the party, and its members take their places side by side there. */
function spotsIn(region: Region, from: Point, { venue, size, random }: Outing): (member: Member) => Point {
  const spot = venue.spotIn(region, from, random);
  const range = distance(from, spot) || 1;
  const left = { x: (from.y - spot.y) / range, y: (spot.x - from.x) / range };
  return ({ position }) => {
    // Each keeps the side that they are on, so that nobody has to cross in front of a companion.
    const side = (position.x - from.x) * left.x + (position.y - from.y) * left.y;
    const widest = SIDE_BY_SIDE * (size - 1);
    const aside = side === 0 ? 0 : Math.sign(side) * Math.min(widest, Math.max(Math.abs(side), SIDE_BY_SIDE));
    const place = { x: spot.x + aside * left.x, y: spot.y + aside * left.y };
    return venue.layout.isClear(spot, place, STANDING_ROOM) ? place : spot;
  };
}

function toSpot(region: Region, goal: Point, reach: number, pace: number, venue: Venue): Leg {
  const { zone } = venue.siteOf(region);
  const aim: Aim = { manner: 'walk', goal, pace };
  let nearest = { range: Infinity, time: 0 };
  return (position, time) => {
    const range = distance(position, goal);
    if (range < nearest.range - GAIN) nearest = { range, time };
    const isHeldUp = time - nearest.time > HELD_UP_AFTER;
    if (isHeldUp && zone.contains(position)) return undefined;
    return range < (isHeldUp ? NEAR_ENOUGH : reach) && venue.layout.isClear(position, goal, 1e-3) ? undefined : aim;
  };
}

/** Makes for the nearest part of an area, which changes as they go round what is in the way. */
function intoArea(region: Region, { position: start, pace }: Member, venue: Venue): Leg {
  const { zone } = venue.siteOf(region);
  let aim: Aim = { manner: 'walk', goal: venue.approachTo(region, start), pace };
  let nextLook = -Infinity;
  return (position, time) => {
    const range = distance(position, aim.goal);
    if (zone.contains(position) || (range < STOPPING && venue.layout.isClear(position, aim.goal, 1e-3)))
      return undefined;
    if (time < nextLook) return aim;
    // From afar the nearest part hardly changes.
    nextLook = time + LOOK_INTERVAL * Math.max(1, range / 10);
    const goal = venue.approachTo(region, position);
    if (distance(position, goal) < range - GAIN / 3 && venue.layout.isClear(position, goal, STANDING_ROOM))
      aim = { ...aim, goal };
    return aim;
  };
}
