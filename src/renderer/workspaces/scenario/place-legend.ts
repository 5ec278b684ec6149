import { PLACE_COLOURS } from '../../../core/drawing/scenario-plan.ts';
import type { Scenario } from '../../../core/scenario/format.ts';

/** The kinds of place that the scenario has, for a legend. */
export function placeLegend(scenario: Scenario): { label: string; colour: string; hollow: boolean }[] {
  const { exits, waypoints, paths, waitingAreas } = scenario;
  return [
    { label: 'Exit', colour: PLACE_COLOURS.exits, count: exits.length },
    { label: 'Waypoint or path', colour: PLACE_COLOURS.waypoints, count: waypoints.length + paths.length },
    { label: 'Waiting area', colour: PLACE_COLOURS.waitingAreas, count: waitingAreas.length },
  ].flatMap(({ label, colour, count }) => (count ? [{ label, colour, hollow: true }] : []));
}
