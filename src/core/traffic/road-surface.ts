import { encloses } from '../geometry/area.ts';
import type { Polygon } from '../geometry/obstacle.ts';
import { between, distance, type Point } from '../geometry/point.ts';
import { unite } from '../geometry/rings.ts';
import { Course, type Station } from './course.ts';
import { crossingsOf } from './meetings.ts';
import { type Block, laneAside, type Link, type RoadNetwork, roadNetworkOf, type RoadPlan } from './road-network.ts';
import type { Signal } from './signals.ts';

/** Metres. */
const LINE = 0.15;
const DASH = { length: 3, every: 8 };
const STRIPE = 0.5;
const STOP_LINE = 0.4;
const ARROW = { length: 3, every: 80 };
/** Metres from the kerb to the post of a light. */
const POST_ASIDE = 0.5;

/** The light for one way of a road. The station is the foot of its post, and faces as the traffic does. */
export interface Lamp extends Station {
  signal: Signal;
  phase: number;
  /** The ends of its stop line. */
  line: Point[];
}

/** Roads as the plan, the 3D view and a glTF file show them. Plain data. */
export interface RoadSurface {
  /** Outlines run anticlockwise and holes clockwise. */
  asphalt: Point[][];
  markings: Point[][];
  lamps: Lamp[];
}

export const ROAD_PAINTS = {
  asphalt: '#555b65',
  markings: '#e9ebee',
  green: '#19c37d',
  amber: '#ffb000',
  red: '#ff3b47',
};

const surfaces = new WeakMap<RoadNetwork, RoadSurface>();

export function surfaceOf(plan: RoadPlan): RoadSurface {
  const network = roadNetworkOf(plan);
  const { strips, junctions, blocks, links } = network;
  const surface = surfaces.get(network) ?? {
    asphalt: unite([
      ...strips.flatMap(({ course, halfWidth }) =>
        // Piece by piece, since the inner edge of a sharp bend folds over itself.
        course.reaches.slice(1).map((until, i) => [course.part(course.reaches[i], until).band(-halfWidth, halfWidth)]),
      ),
      ...junctions.map(({ outline }) => [outline]),
    ]),
    markings: [...blocks.flatMap(blockMarkings), ...links.flatMap(linkMarkings)],
    lamps: links.flatMap(lampsOf),
  };
  surfaces.set(network, surface);
  return surface;
}

/** The ground that walkers keep off: junctions, and roads apart from their crosswalks. */
export function roadwaysOf({ blocks, junctions }: RoadNetwork): Polygon[] {
  const closed = blocks.filter(({ strip }) => !strip.road.crossAnywhere);
  const outlines = [
    ...closed.flatMap((block) => {
      const { halfWidth } = block.strip;
      return betweenCrossings(block, 0).map(([from, until]) =>
        block.course.part(from, until).band(-halfWidth, halfWidth),
      );
    }),
    ...junctions
      .filter((junction) => closed.some(({ start, end }) => start === junction || end === junction))
      .map(({ outline }) => outline),
  ];
  return outlines.map((points) => ({ shape: 'polygon', points }));
}

/** The straight pieces of a line that are not on the asphalt. */
export function offRoad(line: readonly Point[], plan: RoadPlan): Point[][] {
  const { asphalt } = surfaceOf(plan);
  const courseOf = (points: Point[]): Course => new Course(points.map((point) => ({ ...point, heading: 0 })));
  const kerbs = asphalt.map((ring) => courseOf([...ring, ring[0]]));
  return line.slice(1).flatMap((end, i) => {
    const cuts = kerbs.flatMap((kerb) => crossingsOf(courseOf([line[i], end]), kerb));
    const points = [line[i], ...cuts.sort((a, b) => distance(a, line[i]) - distance(b, line[i])), end];
    return points
      .slice(1)
      .map((point, piece) => [points[piece], point])
      .filter(([a, b]) => asphalt.filter((ring) => encloses(ring, between(a, b, 0.5))).length % 2 === 0);
  });
}

function betweenCrossings({ course, crossings }: Block, margin: number): [from: number, until: number][] {
  const spans: [number, number][] = [];
  let from = 0;
  for (const { along, crosswalk } of crossings.toSorted((a, b) => a.along - b.along)) {
    spans.push([from, along - crosswalk.width / 2 - margin]);
    from = Math.max(from, along + crosswalk.width / 2 + margin);
  }
  spans.push([from, course.length]);
  return spans.filter(([start, end]) => end > start);
}

function blockMarkings(block: Block): Point[][] {
  const { course, crossings, strip } = block;
  const { lanes, lanesBack, laneWidth, keep } = strip.road;
  const divide = (((lanes - lanesBack) * laneWidth) / 2) * (keep === 'right' ? 1 : -1);
  const centreLines = (lanesBack > 0 ? betweenCrossings(block, 1.5) : [])
    .filter(([from, until]) => until - from > DASH.length)
    .map(([from, until]) => course.part(from, until).band(divide - LINE / 2, divide + LINE / 2));
  const count = Math.floor(strip.halfWidth / STRIPE);
  const stripes = crossings.flatMap(({ along, crosswalk: { width } }) =>
    Array.from({ length: count }, (_, i) => {
      const middle = 2 * STRIPE * (i - (count - 1) / 2);
      return course.part(along - width / 2, along + width / 2).band(middle - STRIPE / 2, middle + STRIPE / 2);
    }),
  );
  return [...centreLines, ...stripes];
}

function linkMarkings(link: Link): Point[][] {
  const { course, lanes, stops } = link;
  const spaced = ({ length, every }: typeof DASH, first: number): number[] =>
    Array.from({ length: Math.ceil(course.length / every) }, (_, i) => first + i * every).filter(
      (from) => from + length < course.length && stops.every(({ at, until }) => from + length < at || from > until + 1),
    );
  const dashes = spaced(DASH, 1).flatMap((from) =>
    Array.from({ length: lanes - 1 }, (_, lane) => {
      const aside = laneAside(link, lane + 0.5);
      return course.part(from, from + DASH.length).band(aside - LINE / 2, aside + LINE / 2);
    }),
  );
  const arrows = spaced(ARROW, 12).flatMap((from) =>
    Array.from({ length: lanes }, (_, lane) => arrowAt(link, from, laneAside(link, lane))),
  );
  const half = Math.abs(laneAside(link, -0.5));
  // No line is painted for those who have only just left a junction.
  const lines = stops.filter(({ at, light }) => light || !link.start || at > DASH.every);
  return [...dashes, ...arrows, ...lines.map(({ at }) => course.part(at - STOP_LINE, at).band(-half, half))];
}

function arrowAt({ course }: Link, from: number, aside: number): Point[] {
  const half = [
    [0, 0.1],
    [0.6, 0.1],
    [0.6, 0.4],
  ];
  return [...half.map(([share, out]) => [share, -out]), [1, 0], ...half.toReversed()].map(([share, out]) => {
    const { x, y } = course.at(from + share * ARROW.length, aside + out);
    return { x, y };
  });
}

function lampsOf(link: Link): Lamp[] {
  const kerb = laneAside(link, -0.5);
  return link.stops.flatMap(({ at, light }) => {
    if (!light) return [];
    const line = [kerb, -kerb].map((aside) => link.course.at(at - STOP_LINE / 2, aside));
    return { ...link.course.at(at + 1, kerb + Math.sign(kerb) * POST_ASIDE), ...light, line };
  });
}
