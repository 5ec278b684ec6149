import type { Point } from '../../geometry/point.ts';
import { freeGroundNear, GOAL_SHIFT } from '../../navigation/free-ground.ts';
import { Rooms } from '../../navigation/rooms.ts';
import { type Agent, type Fill, NEAREST_EXIT, type Source } from '../format.ts';
import type { Place } from '../network.ts';
import { Site } from '../site.ts';
import type { Check, Inspection, Problem } from './problem.ts';

/** Nobody leaves the room that they start in, so everything on their routes must have a part in that room. */
export const unreachableGoals: Check = (inspection) => {
  const { agents, fills, sources } = inspection.scenario;
  const survey = new Survey(inspection);
  return [...agents, ...fills, ...sources].flatMap((origin) => survey.problemsOf(origin));
};

class Survey {
  private readonly inspection: Inspection;
  private readonly rooms: Rooms;
  private readonly roomsOfPlaces = new Map<string, Map<number, Point>>();

  constructor(inspection: Inspection) {
    this.inspection = inspection;
    this.rooms = new Rooms(inspection.layout);
  }

  problemsOf(origin: Agent | Fill | Source): Problem[] {
    const { layout } = this.inspection;
    const points = 'area' in origin ? new Site(origin, layout).footholds : [origin.position];
    const starts = [...this.roomsOf(points.filter((point) => !layout.isSolid(point)))];
    const goal = 'goal' in origin ? origin.goal : undefined;
    const cutOff = starts.flatMap(([room, position]) => {
      const missed = goal ? this.missedGoal(goal, room) : this.missedPlace(origin, room);
      return missed ? [{ missed, position }] : [];
    });
    if (cutOff.length === 0) return [];
    const [{ missed, position }] = cutOff;
    const who = `${cutOff.length < starts.length ? 'part of ' : ''}"${origin.name}"`;
    const gap = this.inspection.scenario.roads.length > 0 ? 'add a crosswalk, open a gap' : 'open a gap';
    const sentence = `There is no way from ${who} to ${missed}; ${gap} of 0.5 m or more, or move one of them.`;
    return [{ severity: 'error', sentence, position: goal ?? position, element: origin.id }];
  }

  private missedGoal(goal: Point, room: number): string | undefined {
    const end = freeGroundNear(this.inspection.layout, goal, GOAL_SHIFT);
    return end && this.rooms.at(end) === room ? undefined : 'their goal';
  }

  private missedPlace(origin: Agent | Fill | Source, room: number): string | undefined {
    const { network, scenario } = this.inspection;
    const open = scenario.exits.filter(({ closed }) => !closed);
    // A place that is all wall, and having no open exit, are problems of their own.
    const isCutOff = (place: Place): boolean =>
      this.roomsOfPlace(place).size > 0 && !this.roomsOfPlace(place).has(room);
    const lacksExit = open.length > 0 && open.every((element) => isCutOff({ kind: 'exit', element }));
    for (const [id, onward] of network.reachOf(network.travellerFrom(origin))) {
      const place = network.places.get(id);
      const isOpenExit = place?.kind === 'exit' && !place.element.closed;
      if (place && (isOpenExit || place.kind !== 'exit') && isCutOff(place)) return `"${place.element.name}"`;
      const seeksExit = !isOpenExit && (onward.length === 0 || onward.some(({ to }) => to === NEAREST_EXIT));
      if (seeksExit && lacksExit) return 'any open exit';
    }
    return undefined;
  }

  private roomsOfPlace({ element }: Place): Map<number, Point> {
    const { layout } = this.inspection;
    const known = this.roomsOfPlaces.get(element.id);
    if (known) return known;
    const points = 'area' in element ? new Site(element, layout).approaches : element.points;
    const rooms = this.roomsOf(points.filter((point) => !layout.isSolid(point)));
    this.roomsOfPlaces.set(element.id, rooms);
    return rooms;
  }

  /** Each room that holds any of the points, with one of them. */
  private roomsOf(points: Point[]): Map<number, Point> {
    const rooms = new Map<number, Point>();
    for (const point of points) {
      const room = this.rooms.at(point);
      if (room !== undefined && !rooms.has(room)) rooms.set(room, point);
    }
    return rooms;
  }
}
