import type { Layout } from '../../geometry/layout.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { lengthLeft, Navigator } from '../../navigation/navigator.ts';
import { Rooms } from '../../navigation/rooms.ts';
import type { Random } from '../../random.ts';
import type { Exit, Region, Scenario } from '../../scenario/format.ts';
import { Network } from '../../scenario/network.ts';
import { Site } from '../../scenario/site.ts';
import { Timetable } from '../../scenario/timetable.ts';

const SPOT_DRAWS = 8;

/** What people know of a scenario: its places, routes and timetable, and the walls that always stand. */
export class Venue {
  readonly network: Network;
  readonly timetable: Timetable;
  readonly layout: Layout;
  readonly exits: readonly Exit[];
  readonly navigator: Navigator;
  private rooms: Rooms | undefined;
  private readonly sites = new Map<Region, Site>();
  private readonly approaches = new Map<Region, Map<number | undefined, Point[]>>();

  constructor(scenario: Scenario, layout: Layout) {
    this.network = new Network(scenario);
    this.timetable = new Timetable(scenario.events);
    this.layout = layout;
    this.exits = scenario.exits;
    this.navigator = new Navigator(layout);
  }

  siteOf(region: Region): Site {
    const site = this.sites.get(region) ?? new Site(region, this.layout);
    this.sites.set(region, site);
    return site;
  }

  roomAt(point: Point): number | undefined {
    this.rooms ??= new Rooms(this.layout);
    return this.rooms.at(point);
  }

  /** The nearest point of a region that can be walked to from here; failing that, its middle. */
  approachTo(region: Region, from: Point): Point {
    const site = this.siteOf(region);
    const byRoom = this.approaches.get(region) ?? Map.groupBy(site.approaches, (point) => this.roomAt(point));
    this.approaches.set(region, byRoom);
    const points = byRoom.get(this.roomAt(from)) ?? [site.zone.centre];
    return points.reduce((best, point) => (distance(from, point) < distance(from, best) ? point : best));
  }

  /** A spot drawn in a region, on this side of any wall that divides it. */
  spotIn(region: Region, from: Point, random: Random): Point {
    const room = this.roomAt(from);
    for (let i = 0; i < SPOT_DRAWS; i++) {
      const spot = this.siteOf(region).draw(random);
      if (spot && this.roomAt(spot) === room) return spot;
    }
    return this.approachTo(region, from);
  }

  /** By the length of the walk. If none can be walked to, the nearest as the crow flies. */
  nearestOpenExit(from: Point, time: number): Exit | undefined {
    const open = this.exits.filter((exit) => this.timetable.isOpen(exit, time));
    if (open.length < 2) return open[0];
    const candidates = open
      .map((exit) => ({ exit, approach: this.approachTo(exit, from) }))
      .sort((a, b) => distance(from, a.approach) - distance(from, b.approach));
    let best = { exit: candidates[0].exit, length: Infinity };
    for (const { exit, approach } of candidates) {
      if (distance(from, approach) >= best.length) break;
      const route = this.roomAt(approach) === this.roomAt(from) ? this.navigator.plan(from, approach) : undefined;
      const length = route?.isOpen ? lengthLeft(route, from) : Infinity;
      if (length < best.length) best = { exit, length };
    }
    return best.exit;
  }
}
