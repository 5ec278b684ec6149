import { decimal } from '../formats/lines.ts';
import { Zone } from '../geometry/area.ts';
import { between, type Point } from '../geometry/point.ts';
import { directoryOf, type Listed } from '../scenario/editing/elements.ts';
import { shapeOf } from '../scenario/editing/figures.ts';
import { arrowsOf } from '../scenario/editing/routing.ts';
import { linesOf } from '../scenario/editing/shapes.ts';
import type { Origin, PlanObstacle, Region, Scenario } from '../scenario/format.ts';
import { BODY_RADIUS } from './crowd.ts';
import { fillPath, type Pen, strokePath, toScreen, traceDisc, tracePoints, type View, withOpacity } from './pen.ts';
import { fillShapes, paintArrowhead, paintLabel, strokeShapes, traceLine } from './scenario-shapes.ts';

export interface PlanColours {
  stage: string;
  text: string;
  quiet: string;
  obstacle: string;
}

/** Origins have their population's colour. Places have these, which no population gets unasked. */
export const PLACE_COLOURS = { exits: '#3f9b2f', waypoints: '#8b6fe0', waitingAreas: '#a8794a', paths: '#8b6fe0' };

/** With more routes than this, only those of the selection show their shares. */
const FEW_ROUTES = 12;
/** Screen pixels. A smaller area goes without its name. */
const NAMED_SIZE = 14;
/** Screen pixels. They tell a route from the trail of a person. */
const DASHES = [4, 6];

export function colourOf({ populations }: Scenario, { population }: Pick<Origin, 'population'>): string {
  return (populations.find(({ id }) => id === population) ?? populations[0]).colour;
}

/** `rings` are the joined floors, with holes wound against their outlines. */
export function paintFloor(pen: Pen, view: View, rings: readonly Point[][], colour: string): void {
  withOpacity(pen, 0.07, () => fillPath(pen, colour, () => rings.forEach((ring) => tracePoints(pen, view, ring))));
  strokePath(pen, colour, 2, () => rings.forEach((ring) => traceLine(pen, view, [...ring, ring[0]])));
}

/** Those that come and go are faint. */
export function paintPlanObstacles(pen: Pen, view: View, obstacles: readonly PlanObstacle[], colour: string): void {
  const byLasting = Map.groupBy(obstacles, ({ from, until }) => from === undefined && until === undefined);
  for (const [isLasting, alike] of byLasting) {
    withOpacity(pen, isLasting ? 1 : 0.3, () => {
      const solids = alike.filter(({ shape }) => shape !== 'wall');
      fillShapes(pen, view, solids, colour, 0.35);
      strokeShapes(pen, view, solids, colour, 1.5);
      strokeShapes(
        pen,
        view,
        alike.filter(({ shape }) => shape === 'wall'),
        colour,
        view.scale < 12 ? 1.5 : 3,
      );
    });
  }
}

/** Sources, fills, exits, stops and paths, with their names. */
export function paintPlaces(pen: Pen, view: View, scenario: Scenario, colours: PlanColours): void {
  const regions: [Region, colour: string, note: string][] = [
    ...scenario.fills.map((fill): [Region, string, string] => [fill, colourOf(scenario, fill), `${fill.count} people`]),
    ...scenario.sources.map((source): [Region, string, string] => [
      source,
      colourOf(scenario, source),
      source.schedule.length ? 'by schedule' : `${decimal(source.rate, 2)} people/s`,
    ]),
    ...scenario.exits.map((exit): [Region, string, string] =>
      exit.closed ? [exit, colours.quiet, 'closed'] : [exit, PLACE_COLOURS.exits, ''],
    ),
    ...scenario.waypoints.map((place): [Region, string, string] => [place, PLACE_COLOURS.waypoints, '']),
    ...scenario.waitingAreas.map((place): [Region, string, string] => [place, PLACE_COLOURS.waitingAreas, '']),
  ];
  for (const [{ area, density }, colour] of regions) {
    fillShapes(pen, view, [area], colour, 0.16);
    if (area.shape !== 'stroke') strokeShapes(pen, view, [area], colour, 1.25);
    if (density) withOpacity(pen, 0.5, () => paintDots(pen, view, density.points, colour, 1.5));
  }
  for (const path of scenario.paths) paintPath(pen, view, { list: 'paths', element: path });
  const taken: Point[] = [];
  for (const [{ area, name }, , note] of regions) {
    const { bounds, centre } = new Zone(area);
    const at = toScreen(view, centre);
    const isCrowded = taken.some(({ x, y }) => Math.abs(x - at.x) < 64 && Math.abs(y - at.y) < 26);
    if (isCrowded || Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) * view.scale < NAMED_SIZE) continue;
    taken.push(at);
    paintLabel(pen, name, { x: at.x, y: at.y - (note ? 7 : 0) }, colours.text, colours.stage, 0);
    if (note) paintLabel(pen, note, { x: at.x, y: at.y + 7 }, colours.quiet, colours.stage, 0);
  }
}

function paintPath(pen: Pen, view: View, listed: Listed<'paths'>): void {
  const shape = shapeOf(listed);
  if (!shape) return;
  const [points] = linesOf(shape);
  fillShapes(pen, view, [{ shape: 'stroke', points, radius: listed.element.width / 2 }], PLACE_COLOURS.paths, 0.14);
  strokeShapes(pen, view, [shape], PLACE_COLOURS.paths, 1.25);
  for (let i = 1; i < points.length; i += Math.ceil(points.length / 8))
    paintArrowhead(pen, view, points[i - 1], between(points[i - 1], points[i], 0.6), PLACE_COLOURS.paths, 9);
}

export function paintDots(pen: Pen, view: View, points: readonly Point[], colour: string, radius: number): void {
  for (const point of points) fillPath(pen, colour, () => traceDisc(pen, toScreen(view, point), radius));
}

/** Where people will stand when they enter. */
export function paintStanding(pen: Pen, view: View, points: readonly Point[], colour: string): void {
  withOpacity(pen, 0.6, () => paintDots(pen, view, points, colour, Math.max(2, BODY_RADIUS * view.scale)));
}

/** Each agent's entry, joined to their goal and to their companions. */
export function paintAgents(pen: Pen, view: View, scenario: Scenario): void {
  for (const [colour, agents] of Map.groupBy(scenario.agents, (agent) => colourOf(scenario, agent))) {
    withOpacity(pen, agents.length > 30 ? 0.14 : 0.7, () => {
      for (const { position, goal } of agents) {
        if (!goal) continue;
        strokePath(pen, colour, 1, () => traceLine(pen, view, [position, goal]));
        paintArrowhead(pen, view, position, goal, colour, 8);
      }
    });
    paintStanding(
      pen,
      view,
      agents.map(({ position }) => position),
      colour,
    );
    for (const [party, members] of Map.groupBy(agents, (agent) => agent.party)) {
      const line = members.map(({ position }) => position);
      if (party !== undefined)
        withOpacity(pen, 0.35, () => strokePath(pen, colour, 3, () => traceLine(pen, view, line)));
    }
  }
}

/** A busier branch is drawn thicker. Those that touch the selection stand out. */
export function paintRoutes(
  pen: Pen,
  view: View,
  scenario: Scenario,
  selected: ReadonlySet<string>,
  colours: PlanColours,
): void {
  const directory = directoryOf(scenario);
  const arrows = arrowsOf(scenario);
  const isFew = arrows.length <= FEW_ROUTES;
  for (const { route, points, share } of arrows) {
    const start = directory.get(route.origin ?? route.from);
    const owner = route.population
      ? route
      : start && ['sources', 'fills', 'agents'].includes(start.list) && (start.element as Origin);
    const colour = owner ? colourOf(scenario, owner) : colours.quiet;
    const isProminent = isFew || selected.has(route.id) || selected.has(route.from);
    withOpacity(pen, isProminent ? 0.85 : 0.08 + 0.25 * share, () => {
      pen.setLineDash(DASHES);
      strokePath(pen, colour, 1 + share, () => traceLine(pen, view, points));
      pen.setLineDash([]);
      paintArrowhead(pen, view, points[points.length - 2], points[points.length - 1], colour, 11);
    });
    if (isProminent && share < 1)
      paintLabel(
        pen,
        `${Math.round(100 * share)}%`,
        toScreen(view, points[points.length >> 1]),
        colours.text,
        colours.stage,
      );
  }
}

/** A numbered badge that matches a line in a list. */
export function paintMark(
  pen: Pen,
  view: View,
  position: Point,
  text: string,
  colour: string,
  background: string,
): void {
  const at = toScreen(view, position);
  const badge = { x: at.x + 20, y: at.y - 32 };
  strokePath(pen, colour, 1.5, () => {
    traceDisc(pen, at, 3);
    pen.moveTo(at.x, at.y);
    pen.lineTo(badge.x, badge.y);
  });
  paintLabel(pen, text, badge, background, colour, 1);
}
