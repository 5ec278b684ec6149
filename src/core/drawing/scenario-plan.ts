import { counted } from '../facts.ts';
import { decimal } from '../formats/lines.ts';
import { Zone } from '../geometry/area.ts';
import { between, type Point } from '../geometry/point.ts';
import { populationOf } from '../scenario/bodies.ts';
import type { Listed } from '../scenario/editing/elements.ts';
import { shapeOf } from '../scenario/editing/figures.ts';
import { arrowsOf, hasManyRoutes, ORIGINS } from '../scenario/editing/routing.ts';
import { linesOf } from '../scenario/editing/shapes.ts';
import type { Origin, PlanObstacle, Region, Scenario } from '../scenario/format.ts';
import { BODY_RADIUS, MANY, plottedPixels } from './crowd.ts';
import {
  fillPath,
  type Pen,
  screenX,
  screenY,
  strokePath,
  toScreen,
  traceDisc,
  tracePoints,
  type View,
  withOpacity,
} from './pen.ts';
import { fillShapes, labelWidth, paintArrowhead, paintLabel, strokeShapes, traceLine } from './scenario-shapes.ts';

export interface PlanColours {
  stage: string;
  text: string;
  quiet: string;
  obstacle: string;
}

/** Origins have their population's colour. Places have these, which no population gets unasked. */
export const PLACE_COLOURS = { exits: '#3f9b2f', waypoints: '#8b6fe0', waitingAreas: '#a8794a', paths: '#8b6fe0' };

/** With more arrows than this, the small shares are not written. */
const MOST_SHARES = 8;
const SMALL_SHARE = 0.1;
/** With more agents than this, their marks are small and faint, so that the walking crowd stands out. */
const FEW_AGENTS = 30;
/** The lines to more goals than this would cover the plan. */
const MOST_GOALS = 2000;
/** Screen pixels. A smaller area goes without its name, and a narrower one without its rate or count. */
const NAMED_SIZE = 14;
const NOTED_WIDTH = 70;
/** Screen pixels between two names side by side. */
const NAME_GAP = 8;
/** Screen pixels. They tell a route from the trail of a person. */
const DASHES = [4, 6];

export function colourOf(scenario: Scenario, origin: Pick<Origin, 'population'>): string {
  return populationOf(scenario, origin).colour;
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

interface PlaceLook {
  region: Region;
  colour: string;
  /** Under its name. */
  note?: string;
}

function placeLooks(scenario: Scenario, colours: PlanColours): PlaceLook[] {
  const { sources, fills, exits, waypoints, waitingAreas } = scenario;
  return [
    ...sources.map((region) => ({
      region,
      colour: colourOf(scenario, region),
      note: region.schedule.length ? 'by schedule' : `${decimal(region.rate, 2)} people/s`,
    })),
    ...exits.map((region) =>
      region.closed ? { region, colour: colours.quiet, note: 'closed' } : { region, colour: PLACE_COLOURS.exits },
    ),
    ...fills.map((region) => ({
      region,
      colour: colourOf(scenario, region),
      note: counted(region.count, 'person', 'people'),
    })),
    ...waitingAreas.map((region) => ({ region, colour: PLACE_COLOURS.waitingAreas })),
    ...waypoints.map((region) => ({ region, colour: PLACE_COLOURS.waypoints })),
  ];
}

/** With many routes, the sources and exits; once something is selected, that and where its routes lead. */
function prominentPlaces(scenario: Scenario, selected: ReadonlySet<string>): (id: string) => boolean {
  if (!hasManyRoutes(scenario)) return () => true;
  const linked = scenario.routes
    .filter(({ id, from }) => selected.has(id) || selected.has(from))
    .flatMap(({ from, to }) => [from, to]);
  const ids = new Set([
    ...selected,
    ...(linked.length ? linked : [...scenario.sources, ...scenario.exits].map(({ id }) => id)),
  ]);
  return (id) => ids.has(id);
}

/** Sources, fills, exits, stops and paths. */
export function paintUnnamedPlaces(
  pen: Pen,
  view: View,
  scenario: Scenario,
  colours: PlanColours,
  selected: ReadonlySet<string> = new Set(),
): void {
  const isProminent = prominentPlaces(scenario, selected);
  for (const { region, colour } of placeLooks(scenario, colours)) {
    const { id, area, density } = region;
    withOpacity(pen, isProminent(id) ? 1 : 0.25, () => {
      fillShapes(pen, view, [area], colour, 0.14);
      if (area.shape !== 'stroke') strokeShapes(pen, view, [area], colour, 1.25);
      if (density) withOpacity(pen, 0.6, () => paintDots(pen, view, density.points, colour, 1.5));
    });
  }
  for (const path of scenario.paths) paintPath(pen, view, { list: 'paths', element: path });
}

/** The same with their names, for a plan that has the room. */
export function paintPlaces(
  pen: Pen,
  view: View,
  scenario: Scenario,
  colours: PlanColours,
  selected: ReadonlySet<string> = new Set(),
): void {
  paintUnnamedPlaces(pen, view, scenario, colours, selected);
  const isProminent = prominentPlaces(scenario, selected);
  const named = placeLooks(scenario, colours).filter(({ region }) => isProminent(region.id));
  paintNames(
    pen,
    view,
    named.sort((a, b) => Number(selected.has(b.region.id)) - Number(selected.has(a.region.id))),
    colours,
  );
}

/** Where two would overlap, the first has its way. */
function paintNames(pen: Pen, view: View, looks: PlaceLook[], colours: PlanColours): void {
  const taken: (Point & { half: number })[] = [];
  for (const { region, note } of looks) {
    const { bounds, centre } = new Zone(region.area);
    const [width, height] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY].map((metres) => metres * view.scale);
    const { x, y } = toScreen(view, centre);
    const hasNote = note && width >= NOTED_WIDTH;
    const half = (Math.max(labelWidth(region.name), hasNote ? labelWidth(note) : 0) + NAME_GAP) / 2;
    const isCrowded = taken.some((other) => Math.abs(other.x - x) < half + other.half && Math.abs(other.y - y) < 26);
    if (isCrowded || Math.max(width, height) < NAMED_SIZE) continue;
    taken.push({ x, y, half });
    paintLabel(pen, region.name, { x, y: hasNote ? y - 7 : y }, colours.text, colours.stage, 0);
    if (hasNote) paintLabel(pen, note, { x, y: y + 7 }, colours.quiet, colours.stage, 0);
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
  if (pen.plot && points.length > MANY) {
    const plotted = Math.min(radius, plottedPixels(view));
    return pen.plot(colour, (raster) =>
      points.forEach(({ x, y }) => raster.disc(screenX(view, x), screenY(view, y), plotted)),
    );
  }
  for (const point of points) fillPath(pen, colour, () => traceDisc(pen, toScreen(view, point), radius));
}

/** Where people will stand when they enter. */
export function paintStanding(pen: Pen, view: View, points: readonly Point[], colour: string): void {
  withOpacity(pen, 0.6, () => paintDots(pen, view, points, colour, Math.max(2, BODY_RADIUS * view.scale)));
}

/** Each agent's entry, joined to their goal and to their companions. */
export function paintAgents(pen: Pen, view: View, scenario: Scenario): void {
  for (const [colour, agents] of Map.groupBy(scenario.agents, (agent) => colourOf(scenario, agent))) {
    const isFew = agents.length <= FEW_AGENTS;
    withOpacity(pen, isFew ? 0.7 : 0.14, () => {
      for (const { position, goal } of agents.length > MOST_GOALS ? [] : agents) {
        if (!goal) continue;
        strokePath(pen, colour, 1, () => traceLine(pen, view, [position, goal]));
        paintArrowhead(pen, view, position, goal, colour, 8);
      }
    });
    const entries = agents.map(({ position }) => position);
    if (isFew) paintStanding(pen, view, entries, colour);
    else withOpacity(pen, 0.6, () => paintDots(pen, view, entries, colour, 2.5));
    for (const [party, members] of Map.groupBy(agents, (agent) => agent.party)) {
      const line = members.map(({ position }) => position);
      if (party !== undefined)
        withOpacity(pen, 0.35, () => strokePath(pen, colour, 3, () => traceLine(pen, view, line)));
    }
  }
}

/** A likelier branch is drawn thicker, in the colour of those who take it if they are all of one population. */
export function paintRoutes(
  pen: Pen,
  view: View,
  scenario: Scenario,
  selected: ReadonlySet<string>,
  colours: PlanColours,
): void {
  const origins = new Map(ORIGINS.flatMap((list): Origin[] => scenario[list]).map((origin) => [origin.id, origin]));
  const arrows = arrowsOf(scenario, selected);
  for (const { route, points, share } of arrows) {
    const owner = route.population ? route : origins.get(route.origin ?? route.from);
    const colour = owner ? colourOf(scenario, owner) : colours.quiet;
    withOpacity(pen, 0.85, () => {
      pen.setLineDash(DASHES);
      strokePath(pen, colour, 1 + share, () => traceLine(pen, view, points));
      pen.setLineDash([]);
      paintArrowhead(pen, view, points[points.length - 2], points[points.length - 1], colour, 11);
    });
  }
  for (const { points, share } of arrows) {
    if (share === 1 || (arrows.length > MOST_SHARES && share < SMALL_SHARE)) continue;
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
