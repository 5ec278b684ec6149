import { headCount } from './arrivals.ts';
import type { Scenario } from './format.ts';

/** `agents` leaves out recorded people and sources without a count, whose numbers only a run can tell. */
export function summariseScenario({ agents, fills, sources, obstacles, busyness }: Scenario): {
  agents: number;
  obstacles: number;
} {
  const people = [...fills, ...sources].reduce((sum, { count = 0 }) => sum + headCount(count, busyness), agents.length);
  return { agents: people, obstacles: obstacles.length };
}
