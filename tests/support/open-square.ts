import { distance, type Point } from '../../src/core/geometry/point.ts';
import { seededRandom, uniform } from '../../src/core/random.ts';

/** People to the square metre. */
const DENSITY = 0.3;

/** People spread evenly over a square, each bound for a point of it that is at least half its side away. */
export function openSquare(people: number): { side: number; agents: { position: Point; goal: Point }[] } {
  const random = seededRandom(people);
  const side = Math.sqrt(people / DENSITY);
  const columns = Math.ceil(Math.sqrt(people));
  const inCell = (cell: number): number => ((cell + uniform(random, 0.15, 0.85)) * side) / columns;
  const agents = Array.from({ length: people }, (_, i) => {
    const position = { x: inCell(i % columns), y: inCell(Math.floor(i / columns)) };
    let goal = position;
    while (distance(position, goal) < side / 2) goal = { x: side * random(), y: side * random() };
    return { position, goal };
  });
  return { side, agents };
}
