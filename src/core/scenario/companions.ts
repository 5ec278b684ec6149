import { CellList } from '../geometry/cell-list.ts';
import { distance, magnitude, type Point } from '../geometry/point.ts';

/** Seconds, metres, m/s and metres. Each difference is divided by its limit, and the squares must sum to under 1. */
const ENTRY_DELAY = 2;
const ENTRY_GAP = 2;
const VELOCITY_DIFFERENCE = 1.2;
const GOAL_GAP = 3;
/** Someone who matches more people than this is part of a stream, not of a party. */
const MOST_COMPANIONS = 5;
/** And so is a longer chain of matches than this. */
const LARGEST_PARTY = 8;

interface Walk {
  time: number;
  position: Point;
  velocity: Point;
  goal: Point;
}

/** The indices of those who seem to walk together: they come in side by side and are bound for the same place. */
export function inferParties(agents: readonly Partial<Walk>[]): number[][] {
  const known = agents.flatMap(({ position, goal }, index) => (position && goal ? [index] : []));
  const matches = matchesAmong(known.map((index) => agents[index] as Walk));
  const isTaken = new Uint8Array(known.length);
  const isInParty = (index: number): boolean => matches[index].length > 0 && matches[index].length <= MOST_COMPANIONS;
  const parties: number[][] = [];
  for (const first of known.keys()) {
    if (isTaken[first] || !isInParty(first)) continue;
    const party = new Set([first]);
    for (const member of party) {
      isTaken[member] = 1;
      for (const other of matches[member]) if (isInParty(other)) party.add(other);
    }
    if (party.size > 1 && party.size <= LARGEST_PARTY) parties.push([...party].map((member) => known[member]));
  }
  return parties;
}

/** Looks only among those who enter near in time and place, so that a large crowd costs in proportion. */
function matchesAmong(agents: readonly Walk[]): number[][] {
  const entries = new CellList(
    Float64Array.from(agents, ({ position }) => position.x),
    Float64Array.from(agents, ({ position }) => position.y),
    ENTRY_GAP,
  );
  const matches = agents.map((): number[] => []);
  const spells = Map.groupBy(agents.keys(), (index) => Math.floor(agents[index].time / ENTRY_DELAY));
  for (const [spell, members] of spells) {
    entries.fill(members.concat(spells.get(spell + 1) ?? []));
    for (const index of members) {
      const { time, velocity } = agents[index];
      const found = entries.search(index, ENTRY_GAP + ENTRY_DELAY * magnitude(velocity.x, velocity.y));
      for (let i = 0; i < found; i++) {
        const other = entries.found[i];
        const isLater = agents[other].time > time || (agents[other].time === time && other > index);
        if (!isLater || !seemTogether(agents[index], agents[other])) continue;
        matches[index].push(other);
        matches[other].push(index);
      }
    }
  }
  return matches;
}

/** `b` does not enter before `a`. */
function seemTogether(a: Walk, b: Walk): boolean {
  const delay = b.time - a.time;
  const gapX = a.position.x + a.velocity.x * delay - b.position.x;
  const gapY = a.position.y + a.velocity.y * delay - b.position.y;
  const onEntry = (delay / ENTRY_DELAY) ** 2 + (magnitude(gapX, gapY) / ENTRY_GAP) ** 2;
  if (onEntry >= 1) return false;
  const apart =
    (distance(a.velocity, b.velocity) / VELOCITY_DIFFERENCE) ** 2 + (distance(a.goal, b.goal) / GOAL_GAP) ** 2;
  return onEntry + apart < 1;
}
