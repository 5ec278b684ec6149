import { CellList } from '../geometry/cell-list.ts';
import { distance, magnitude, type Point } from '../geometry/point.ts';

/** Seconds, metres, m/s and metres. Each difference is divided by its limit, and the squares must sum to under 1. */
const ENTRY_DELAY = 2;
const ENTRY_GAP = 2;
const VELOCITY_DIFFERENCE = 1.2;
const GOAL_GAP = 3;
/** Someone who matches more people than this is part of a stream, not of a party. */
const MOST_COMPANIONS = 5;

interface Walk {
  time: number;
  position: Point;
  velocity: Point;
  goal: Point;
}

/** For each agent, those who seem to walk with them: they come in side by side and are bound for the same place. */
export function inferCompanions(agents: readonly Partial<Walk>[]): number[][] {
  const known = agents.flatMap(({ position, goal }, index) => (position && goal ? [index] : []));
  const companions = agents.map((): number[] => []);
  companionsAmong(known.map((index) => agents[index] as Walk)).forEach((others, i) => {
    companions[known[i]] = others.map((other) => known[other]);
  });
  return companions;
}

function companionsAmong(agents: readonly Walk[]): number[][] {
  const goals = new CellList(
    Float64Array.from(agents, ({ goal }) => goal.x),
    Float64Array.from(agents, ({ goal }) => goal.y),
    GOAL_GAP,
  );
  goals.fill(agents.map((_, index) => index));
  const matches = agents.map((agent, index) =>
    Array.from(
      goals.found.subarray(0, goals.search(index, GOAL_GAP)).filter((other) => seemTogether(agent, agents[other])),
    ),
  );
  const isInParty = (index: number): boolean => matches[index].length <= MOST_COMPANIONS;
  return matches.map((others, index) => (isInParty(index) ? others.filter(isInParty) : []));
}

function seemTogether(a: Walk, b: Walk): boolean {
  const delay = b.time - a.time;
  if (Math.abs(delay) > ENTRY_DELAY) return false;
  const { velocity } = delay > 0 ? a : b;
  const gapX = a.position.x + velocity.x * delay - b.position.x;
  const gapY = a.position.y + velocity.y * delay - b.position.y;
  return (
    Math.hypot(
      delay / ENTRY_DELAY,
      magnitude(gapX, gapY) / ENTRY_GAP,
      distance(a.velocity, b.velocity) / VELOCITY_DIFFERENCE,
      distance(a.goal, b.goal) / GOAL_GAP,
    ) < 1
  );
}
