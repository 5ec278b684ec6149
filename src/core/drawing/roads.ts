import { decimal } from '../formats/lines.ts';
import type { Point } from '../geometry/point.ts';
import { pointAt } from '../geometry/rings.ts';
import { populationOf } from '../scenario/bodies.ts';
import type { Scenario } from '../scenario/format.ts';
import { clamp } from '../statistics.ts';
import { roadNetworkOf } from '../traffic/road-network.ts';
import { ROAD_PAINTS, type RoadSurface } from '../traffic/road-surface.ts';
import { aspectAt } from '../traffic/signals.ts';
import { fillPath, type Pen, strokePath, toScreen, traceDisc, tracePoints, type View, withOpacity } from './pen.ts';
import { paintArrowhead, paintLabel } from './scenario-shapes.ts';

const LENS_PLACES = { red: -1, amber: 0, green: 1 };
const HOUSING = '#14171c';
/** Screen pixels for a metre, below which inflows go without their rates. */
const LABELLED = 5;

export function paintRoads(pen: Pen, view: View, { asphalt, markings }: RoadSurface): void {
  const fillRings = (rings: Point[][], colour: string): void =>
    fillPath(pen, colour, () => rings.forEach((ring) => tracePoints(pen, view, ring)));
  // The backdrop shows through, so that a road can be traced from it.
  withOpacity(pen, 0.85, () => fillRings(asphalt, ROAD_PAINTS.asphalt));
  withOpacity(pen, 0.8, () => fillRings(markings, ROAD_PAINTS.markings));
}

/** Each light colours its stop line. The lens is at the top for red and at the bottom for green, as in the street. */
export function paintLamps(pen: Pen, view: View, { lamps }: RoadSurface, time: number): void {
  // In screen pixels, so that a light can be read from afar without hiding its junction.
  const lens = clamp(0.5 * view.scale, 1.5, 4);
  for (const lamp of lamps) {
    const aspect = aspectAt(lamp.signal, lamp.phase, time);
    strokePath(pen, ROAD_PAINTS[aspect], Math.max(2, 0.3 * view.scale), () => tracePoints(pen, view, lamp.line));
    const { x, y } = toScreen(view, lamp);
    strokePath(pen, HOUSING, 2 * lens + 2, () => {
      pen.moveTo(x, y - 1.6 * lens);
      pen.lineTo(x, y + 1.6 * lens);
    });
    fillPath(pen, ROAD_PAINTS[aspect], () => traceDisc(pen, { x, y: y + 1.6 * lens * LENS_PLACES[aspect] }, lens));
  }
}

/** The points by which inflows, lights and crosswalks are held in the editor. */
export function paintRoadside(
  pen: Pen,
  view: View,
  scenario: Scenario,
  colours: { text: string; stage: string },
): void {
  const network = roadNetworkOf(scenario);
  for (const { position } of [...scenario.lights, ...scenario.crosswalks]) {
    const trace = (): void => traceDisc(pen, toScreen(view, position), 3.5);
    fillPath(pen, colours.stage, trace);
    strokePath(pen, colours.text, 1.5, trace);
  }
  const taken: Point[] = [];
  for (const inflow of scenario.inflows) {
    const spot = network.linkAt(inflow.position);
    const heading = spot?.link.course.at(spot.along).heading ?? 0;
    const { colour } = populationOf(scenario, inflow);
    const ahead = (pixels: number): Point => pointAt(inflow.position, pixels / view.scale, heading);
    const size = clamp(2.5 * view.scale, 10, 26);
    paintArrowhead(pen, view, inflow.position, ahead(0.65 * size), colour, size);
    const at = toScreen(view, inflow.position);
    if (view.scale < LABELLED || taken.some(({ x, y }) => Math.abs(x - at.x) < 90 && Math.abs(y - at.y) < 18)) continue;
    taken.push(at);
    paintLabel(
      pen,
      `${decimal(60 * inflow.rate, 1)} a minute`,
      { x: at.x, y: at.y + 26 },
      colours.text,
      colours.stage,
      0.9,
    );
  }
}
