import { distance, type Point } from '../../geometry/point.ts';
import { InputError } from '../../input-error.ts';
import { type Aim, type Conduct, makingFor } from '../conduct/conduct.ts';
import { type Leg, legMakers, type Member, type Outing } from '../conduct/legs.ts';

/** Metres within which a spot is reached, and within which it will do for someone who gains nothing for `HELD_UP` s. */
const AT_SPOT = 0.25;
const NEAR_ENOUGH = 2;
const HELD_UP = { metres: 0.2, seconds: 3 };
/** People who are about to stop slow down to these m/s, and go this much faster for each metre that is left. */
const LAST_PACE = 0.3;
const PACE_PER_METRE = 0.7;

/** Where a client sends someone. */
export interface Errand {
  /** A point, or the id of an exit, a waypoint, a waiting area or a path. Without one they stand. */
  goal?: Point | string;
  /** They stand on arrival, where otherwise they would leave. */
  stay?: boolean;
  /** m/s. */
  speed?: number;
}

const standing = (position: Point): Aim => ({ manner: 'stand', goal: position, pace: 0, isBiding: true });

/** `onStop` hears when someone who is to stay has got there. */
export function conductFor({ goal, stay }: Errand, member: Member, outing: Outing, onStop: () => void): Conduct {
  if (goal === undefined) return { aim: standing };
  if (typeof goal !== 'string' && !stay) return makingFor(goal, member.pace);
  const leg = typeof goal === 'string' ? toPlace(goal, member, outing) : toSpot(goal, member.pace);
  if (!stay) return { aim: leg };
  let isThere = false;
  return {
    aim(position, time) {
      const aim = isThere ? undefined : leg(position, time);
      if (aim) return aim;
      if (!isThere) onStop();
      isThere = true;
      return standing(position);
    },
  };
}

function toPlace(id: string, member: Member, outing: Outing): Leg {
  const { places } = outing.venue.network;
  const place = places.get(id);
  if (!place) {
    const choice = places.size > 0 ? ` or one of ${[...places.keys()].join(', ')}` : '';
    throw new InputError(`The scenario has no place "${id}"; give a point${choice}.`);
  }
  const makeLegs = legMakers[place.kind] as (element: unknown, from: Point, outing: Outing) => (member: Member) => Leg;
  return makeLegs(place.element, member.position, outing)(member);
}

function toSpot(goal: Point, pace: number): Leg {
  let nearest = { range: Infinity, time: 0 };
  return (position, time) => {
    const range = distance(position, goal);
    if (range < nearest.range - HELD_UP.metres) nearest = { range, time };
    const isHeldUp = time - nearest.time > HELD_UP.seconds && range < nearest.range + HELD_UP.metres;
    if (range < (isHeldUp ? NEAR_ENOUGH : AT_SPOT)) return undefined;
    return { manner: 'walk', goal, pace: Math.min(pace, LAST_PACE + PACE_PER_METRE * range) };
  };
}
