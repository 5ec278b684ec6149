import { headCount } from './arrivals.ts';
import type { Scenario } from './format.ts';

/** `agents` leaves out recorded people and sources without a count, whose numbers only a run can tell. */
export function summariseScenario({ agents, fills, sources, inflows, obstacles, busyness }: Scenario): {
  agents: number;
  obstacles: number;
} {
  const counts = [
    ...[...fills, ...sources, ...inflows].map(({ count = 0 }) => count),
    ...inflows.map(({ present }) => present),
  ];
  const people = counts.reduce((sum, count) => sum + headCount(count, busyness), agents.length);
  return { agents: people, obstacles: obstacles.length };
}
