import { distance, type Point } from '../geometry/point.ts';
import { type Random, uniform } from '../random.ts';
import { clamp } from '../statistics.ts';
import { STEP, STREET, type Walker } from './walker.ts';

/** A wished velocity for each step until the errand is done. Undefined means: keep on down the street. */
export type Errand = Generator<Point | undefined, void>;

/** Metres from the middle of the street to the furthest place where someone would stand. */
const ROOM = STREET.width / 2 - 0.9;

export function withinStreet({ x, y }: Point): Point {
  return { x: clamp(x, 1, STREET.length - 1), y: clamp(y, STREET.width / 2 - ROOM, STREET.width / 2 + ROOM) };
}

export function* keepOnUntil(walker: Walker, x: number): Errand {
  while ((walker.x - x) * walker.direction <= 0) yield undefined;
}

export function* stand(seconds: number): Errand {
  for (let left = seconds; left > 0; left -= STEP) yield { x: 0, y: 0 };
}

function towards(walker: Walker, place: Point, pace: number): Point {
  const course = Math.atan2(place.y - walker.y, place.x - walker.x) + walker.courseDrift;
  const speed = Math.min(Math.max(0.2, pace + walker.paceDrift), distance(walker, place));
  return { x: speed * Math.cos(course), y: speed * Math.sin(course) };
}

/** Ends `near` metres from the place. They give up when it takes too long, since someone else may stand there. */
export function* goTo(walker: Walker, place: Point, near: number, pace = walker.pace): Errand {
  for (let left = 3 + (1.5 * distance(walker, place)) / pace; left > 0 && distance(walker, place) > near; left -= STEP)
    yield towards(walker, place, pace);
}

/** Stands about a place, shifting from one foot to the other, for as long as `stays` says. */
export function* linger(walker: Walker, place: Point, stays: () => boolean): Errand {
  while (stays()) {
    const spot = { x: place.x + walker.paceDrift, y: place.y + walker.courseDrift };
    yield { x: 0.6 * (spot.x - walker.x), y: 0.6 * (spot.y - walker.y) };
  }
}

export function forSeconds(seconds: number): () => boolean {
  let left = seconds;
  return () => (left -= STEP) > 0;
}

export function* paceUpAndDown(walker: Walker, place: Point, legs: number, random: Random): Errand {
  for (let leg = 0; leg < legs; leg++) {
    const turn = {
      x: place.x + (leg % 2 ? -1 : 1) * uniform(random, 0.5, 1.6),
      y: place.y + uniform(random, -0.4, 0.4),
    };
    yield* goTo(walker, withinStreet(turn), 0.3, uniform(random, 0.4, 0.8));
    yield* stand(uniform(random, 0.5, 3));
  }
}

/** From one thing that catches the eye to the next, down the street, stopping at some. */
export function* meander(walker: Walker, random: Random): Errand {
  const sweep = uniform(random, 0.8, 3);
  while ((walker.direction > 0 ? STREET.length - walker.x : walker.x) > 3) {
    const sight = {
      x: walker.x + walker.direction * uniform(random, 1.5, 5),
      y: walker.y + uniform(random, -sweep, sweep),
    };
    yield* goTo(walker, withinStreet(sight), 0.7);
    if (random() < 0.2) yield* stand(uniform(random, 1, 3.5));
  }
}
