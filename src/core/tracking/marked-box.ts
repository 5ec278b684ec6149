import type { Point } from '../geometry/point.ts';
import type { Marking, Person } from './person.ts';
import type { Box } from './picture.ts';

/** The middle of the box's bottom edge for feet, and of its top edge for a head. */
export function markOf(box: Box, marking: Marking): Point {
  return { x: box.x + box.width / 2, y: marking === 'feet' ? box.y + box.height : box.y };
}

/** The box of that size whose mark is the point. */
export function boxAround(mark: Point, width: number, height: number, marking: Marking): Box {
  return { x: mark.x - width / 2, y: marking === 'feet' ? mark.y - height : mark.y, width, height };
}

/** The box as it lies once its mark has gone from one point to another. */
export function carriedBox(box: Box, from: Point, to: Point): Box {
  return { x: box.x + (to.x - from.x), y: box.y + (to.y - from.y), width: box.width, height: box.height };
}

/** For a change between feet and head marking. Keys without a box stay, as nothing tells how tall the person is. */
export function remark(person: Person, marking: Marking): Person {
  return { ...person, keys: person.keys.map((key) => (key.box ? { ...key, ...markOf(key.box, marking) } : key)) };
}
