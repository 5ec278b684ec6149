import { Zone } from '../../geometry/area.ts';
import { hasAnyone } from '../bodies.ts';
import { ENDLESS_DURATION } from '../network.ts';
import type { Check, Problem } from './problem.ts';

export const nowhereToGo: Check = ({ scenario, network }) => {
  const { agents, fills, sources, exits } = scenario;
  if (exits.length > 0) {
    if (exits.some(({ closed }) => !closed)) return [];
    const sentence = 'Every exit is closed, so nobody can leave; open one.';
    return [{ severity: 'error', sentence, position: new Zone(exits[0].area).centre, element: exits[0].id }];
  }
  const members = Map.groupBy(agents, ({ party }) => party);
  const leaders = agents.filter((agent) => !agent.goal && (!agent.party || members.get(agent.party)?.[0] === agent));
  return [...leaders, ...fills, ...sources]
    .filter((origin) => network.routesFrom(origin.id, network.travellerFrom(origin)).length === 0)
    .map((origin): Problem => ({
      severity: 'error',
      sentence: `"${origin.name}" has nowhere to go; add an exit, or a route from it.`,
      position: 'area' in origin ? new Zone(origin.area).centre : origin.position,
      element: origin.id,
    }));
};

export const nobody: Check = ({ scenario }) =>
  hasAnyone(scenario)
    ? []
    : [{ severity: 'warning', sentence: 'The scenario has no people; add an agent, a fill or a source.' }];

export const endless: Check = ({ scenario, network }) => {
  const origin = scenario.duration === undefined && !scenario.recorded ? network.endlessOrigin() : undefined;
  if (!origin) return [];
  const sentence = `The people of "${origin.name}" never come to an end, so a run stops after ${ENDLESS_DURATION} s; give a duration to choose another time.`;
  return [{ severity: 'warning', sentence, element: origin.id }];
};
