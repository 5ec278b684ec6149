import { encloses } from '../geometry/area.ts';
import { distance, type Point } from '../geometry/point.ts';
import { bodyOf } from '../scenario/bodies.ts';
import type { Crosswalk, Light, Scenario } from '../scenario/format.ts';
import { clamp, mean } from '../statistics.ts';
import { beside, type Course, type Station, turnBetween, turnedRound } from './course.ts';
import { type Cut, meetingsOf, type Strip, stripOf } from './meetings.ts';
import type { Signal } from './signals.ts';

/** Metres: the least room for turning at a junction, and the shortest piece of road that is kept beyond one. */
const LEAST_CORNER = 4.5;
const SHORTEST_BLOCK = 2;
/** Metres: how far off a road its crosswalks, lights and inflows may be put, and from a stop line to the stripes. */
const ROADSIDE = 3;
const STOP_SHORT = 1.5;
/** Metres. A crosswalk this near to a junction or a light belongs to it. */
const ADJOINING = 8;
/** Arms of a junction whose directions differ by an angle with a smaller sine have green together. */
const IN_LINE = 0.45;

/** A road from one junction or end to the next. */
export interface Block {
  strip: Strip;
  course: Course;
  start?: Junction;
  end?: Junction;
  links: Link[];
  crossings: Crossing[];
}

/** The lanes of a block that lead one way. Its course runs down their middle, and lane 0 is at the kerb. */
export interface Link {
  block: Block;
  course: Course;
  lanes: number;
  start?: Junction;
  /** Without one, vehicles leave at its end. */
  end?: Junction;
  /** Metres along it at which vehicles wait for the junction, clear of the swing of those that come out. */
  giveWay: number;
  /** In order. */
  stops: Stop[];
}

export interface Junction {
  outline: Point[];
  centre: Point;
  /** The links that lead away from it. */
  exits: Link[];
  signal?: Signal;
}

export interface Crossing {
  crosswalk: Crosswalk;
  block: Block;
  /** Metres along the block, and the place there. */
  along: number;
  centre: Station;
  signal?: Signal;
}

/** A line at which vehicles may have to wait. */
export interface Stop {
  /** Metres along the link: the line, and the end of the ground beyond it that is to be kept clear. */
  at: number;
  until: number;
  crossing?: Crossing;
  light?: { signal: Signal; phase: number };
}

export type RoadPlan = Pick<Scenario, 'roads' | 'crosswalks' | 'lights' | 'populations'>;

/** Metres to the left of a link's course. */
export function laneAside({ lanes, block }: Link, lane: number): number {
  const { laneWidth, keep } = block.strip.road;
  return (lane - (lanes - 1) / 2) * laneWidth * (keep === 'right' ? 1 : -1);
}

/** What follows from the roads as they are drawn: junctions, lanes, and the lines at which vehicles wait. */
export class RoadNetwork {
  readonly strips: Strip[];
  readonly blocks: Block[];
  readonly links: Link[];
  readonly junctions: Junction[];
  readonly crossings: Crossing[];
  /** By the id of each light that stands at a road. */
  readonly signals = new Map<string, Signal>();

  constructor({ roads, crosswalks, lights, populations }: RoadPlan) {
    this.strips = roads.flatMap((road) => stripOf(road) ?? []);
    const longest = Math.max(LEAST_CORNER, ...populations.map((population) => bodyOf(population).length));
    const meetings = meetingsOf(this.strips, longest);
    const junctions = meetings.map((): Junction => ({ outline: [], centre: { x: 0, y: 0 }, exits: [] }));
    const cuts = meetings.flatMap((meeting, i) => meeting.map((cut) => ({ ...cut, junction: junctions[i] })));
    this.blocks = this.strips.flatMap((strip) => blocksOf(strip, cuts, (longest - LEAST_CORNER) / 2));
    this.links = this.blocks.flatMap(({ links }) => links);
    this.junctions = junctions.filter((junction) => shapeJunction(junction, this.blocks));
    this.crossings = crosswalks.flatMap((crosswalk) => this.addCrossing(crosswalk) ?? []);
    for (const light of lights) this.addLight(light);
    for (const { stops } of this.links) stops.sort((a, b) => a.at - b.at);
  }

  /** The lanes on whose side of a road the point is, and the metres along them. */
  linkAt(point: Point): { link: Link; along: number } | undefined {
    const block = this.blockAt(point)?.block;
    const spots = block?.links.map((link) => ({ link, ...link.course.nearest(point) })) ?? [];
    const edgeOf = ({ link, away }: (typeof spots)[number]): number => away - Math.abs(laneAside(link, -0.5));
    return spots.sort((a, b) => edgeOf(a) - edgeOf(b))[0];
  }

  private blockAt(point: Point): { block: Block; along: number } | undefined {
    const isOnRoad = this.strips.some(({ course, halfWidth }) => course.nearest(point).away <= halfWidth + ROADSIDE);
    if (!isOnRoad && !this.junctionAt(point)) return undefined;
    return this.blocks.map((block) => ({ block, ...block.course.nearest(point) })).sort((a, b) => a.away - b.away)[0];
  }

  private junctionAt(point: Point): Junction | undefined {
    return this.junctions.find(({ outline }) => encloses(outline, point));
  }

  private addCrossing(crosswalk: Crosswalk): Crossing | undefined {
    const spot = this.blockAt(crosswalk.position);
    const half = crosswalk.width / 2;
    if (!spot || spot.block.course.length < 2 * (half + STOP_SHORT)) return undefined;
    const { block } = spot;
    const along = clamp(spot.along, half + STOP_SHORT, block.course.length - half - STOP_SHORT);
    const crossing = { crosswalk, block, along, centre: block.course.at(along) };
    block.crossings.push(crossing);
    for (const { course, stops } of block.links) {
      const middle = course.nearest(crossing.centre).along;
      stops.push({ at: middle - half - STOP_SHORT, until: middle + half, crossing });
    }
    return crossing;
  }

  private addLight({ id, position, green, amber, walk, offset }: Light): void {
    const signal = { green, amber, walk, offset, phases: 1 };
    const junction = this.junctionAt(position);
    const spot = this.blockAt(position);
    if (!spot) return;
    this.signals.set(id, signal);
    if (junction) return this.signalJunction(junction, signal);
    const crossing = spot.block.crossings.find(({ along }) => Math.abs(along - spot.along) < ADJOINING);
    if (crossing) crossing.signal = signal;
    for (const link of spot.block.links) {
      const at = link.course.nearest(position).along;
      stopAt(link, at, crossing).light = { signal, phase: 0 };
    }
  }

  private signalJunction(junction: Junction, signal: Signal): void {
    junction.signal = signal;
    const adjoining = ({ start, end, course, crossings }: Block): Crossing[] =>
      crossings.filter(({ along, crosswalk: { width } }) => {
        const away = Math.min(
          start === junction ? along : Infinity,
          end === junction ? course.length - along : Infinity,
        );
        return away - width / 2 < ADJOINING;
      });
    for (const crossing of this.blocks.flatMap(adjoining)) crossing.signal = signal;
    const axes: number[] = [];
    for (const link of this.links.filter(({ end }) => end === junction)) {
      const { heading } = link.course.at(link.course.length);
      const known = axes.findIndex((axis) => Math.abs(Math.sin(axis - heading)) < IN_LINE);
      const phase = known < 0 ? axes.push(heading) - 1 : known;
      stopAt(link, link.giveWay, adjoining(link.block)[0]).light = { signal, phase };
    }
    signal.phases = Math.max(1, axes.length);
  }
}

/** The crossing's line, or else a new one. */
function stopAt({ stops }: Link, at: number, crossing: Crossing | undefined): Stop {
  return stops.find((stop) => crossing && stop.crossing === crossing) ?? stops[stops.push({ at, until: at }) - 1];
}

function blocksOf(strip: Strip, cuts: (Cut & { junction: Junction })[], setback: number): Block[] {
  const blocks: Block[] = [];
  let [from, start]: [number, Junction | undefined] = [0, undefined];
  const close = (until: number, end?: Junction): void => {
    if (until - from < SHORTEST_BLOCK) return;
    const block: Block = { strip, course: strip.course.part(from, until), start, end, links: [], crossings: [] };
    const { lanes, lanesBack, laneWidth, keep } = strip.road;
    const toKerb = keep === 'right' ? -laneWidth / 2 : laneWidth / 2;
    const addLink = (course: Course, count: number, entry?: Junction, exit?: Junction): void => {
      const link = {
        block,
        course,
        lanes: count,
        start: entry,
        end: exit,
        giveWay: Math.max(course.length / 2, course.length - setback),
        stops: [],
      };
      block.links.push(link);
      entry?.exits.push(link);
    };
    addLink(block.course.shifted(toKerb * lanesBack), lanes, start, end);
    if (lanesBack > 0) addLink(block.course.reversed().shifted(toKerb * lanes), lanesBack, end, start);
    blocks.push(block);
  };
  for (const cut of cuts.filter((one) => one.strip === strip).sort((a, b) => a.from - b.from)) {
    close(cut.from, cut.junction);
    [from, start] = [Math.max(from, cut.until), cut.junction];
  }
  close(strip.course.length);
  return blocks;
}

/** Joins the kerbs of neighbouring arms with curves. False if no road is left to lead to it. */
function shapeJunction(junction: Junction, blocks: readonly Block[]): boolean {
  const mouths = blocks.flatMap(({ start, end, course, strip: { halfWidth } }) => [
    ...(end === junction ? [{ ...course.at(course.length), halfWidth }] : []),
    ...(start === junction ? [{ ...turnedRound(course.at(0)), halfWidth }] : []),
  ]);
  if (mouths.length === 0) return false;
  const centre = (junction.centre = { x: mean(mouths.map(({ x }) => x)), y: mean(mouths.map(({ y }) => y)) });
  const bearing = ({ x, y }: Point): number => Math.atan2(y - centre.y, x - centre.x);
  mouths.sort((a, b) => bearing(a) - bearing(b));
  junction.outline = mouths.flatMap((mouth, i) => {
    const next = mouths[(i + 1) % mouths.length];
    const [from, to] = [beside(mouth, -mouth.halfWidth), turnedRound(beside(next, next.halfWidth))];
    return (distance(from, to) > 0 ? turnBetween(from, to).stations : [from]).map(({ x, y }) => ({ x, y }));
  });
  return true;
}

const networks = new WeakMap<RoadPlan['roads'], { plan: RoadPlan; network: RoadNetwork }>();

/** Worked out once for as long as those lists of the scenario stay the same objects. */
export function roadNetworkOf(plan: RoadPlan): RoadNetwork {
  const known = networks.get(plan.roads);
  const lists = ['crosswalks', 'lights', 'populations'] as const;
  if (known && lists.every((list) => known.plan[list] === plan[list])) return known.network;
  const network = new RoadNetwork(plan);
  networks.set(plan.roads, { plan, network });
  return network;
}
