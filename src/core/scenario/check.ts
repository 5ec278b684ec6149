import type { Check, Problem } from './checks/problem.ts';
import { endless, nobody, nowhereToGo } from './checks/purpose.ts';
import { unreachableGoals } from './checks/reach.ts';
import { danglingReferences } from './checks/references.ts';
import { blockedRoads, crampedTraffic, misplacedTraffic, misshapenRoads, strayFurniture } from './checks/roads.ts';
import { insideWalls, overfilled, overlappingAgents } from './checks/room.ts';
import { wrongUnit } from './checks/scale.ts';
import type { Scenario } from './format.ts';
import { Network } from './network.ts';
import { lastingLayout, planOf } from './plan.ts';

export type { Problem };

const checks: Check[] = [
  wrongUnit,
  danglingReferences,
  misshapenRoads,
  misplacedTraffic,
  strayFurniture,
  crampedTraffic,
  blockedRoads,
  insideWalls,
  unreachableGoals,
  overfilled,
  overlappingAgents,
  nowhereToGo,
  nobody,
  endless,
];

/** What would go wrong in a run, errors first. Obstacles that come and go are taken to be away. */
export function checkScenario(scenario: Scenario): Problem[] {
  const inspection = { scenario, network: new Network(scenario), layout: lastingLayout(planOf(scenario)) };
  const problems = checks.flatMap((check) => check(inspection));
  return problems.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
