import type { Layout } from '../geometry/layout.ts';
import type { Point } from '../geometry/point.ts';
import { type Random, seededRandom, shuffled, streamNamed } from '../random.ts';
import { partiesOf } from './arrivals.ts';
import type { Fill, Scenario } from './format.ts';
import { Occupancy } from './occupancy.ts';
import { Site } from './site.ts';

/** Metres between centres: the first of these at which everyone can be scattered… */
const SCATTERED_GAPS = [0.65, 0.5];
/** …or else in rows this tight, which is 6.5 people on a square metre. */
const PACKED_GAP = 0.42;
const TRIES = 60;

export interface FilledParty {
  size: number;
  /** Undefined for those who do not fit, and must wait for room. */
  places?: Point[];
}

/** Where the people of each fill stand, by its id. They keep clear of walls and of all who enter at the same time. */
export function placeFills(
  { fills, agents, busyness }: Scenario,
  layout: Layout,
  seed: number,
): Map<string, FilledParty[]> {
  const present = new Map<number, Point[]>();
  return new Map(
    fills.map((fill) => {
      const others =
        present.get(fill.time) ?? agents.filter(({ time }) => time === fill.time).map(({ position }) => position);
      const parties = placeFill(
        fill,
        busyness,
        new Site(fill, layout),
        others,
        seededRandom(seed, streamNamed(fill.id)),
      );
      present.set(fill.time, others.concat(parties.flatMap(({ places }) => places ?? [])));
      return [fill.id, parties];
    }),
  );
}

function placeFill(fill: Fill, busyness: number, site: Site, others: Point[], random: Random): FilledParty[] {
  const sizes = partiesOf(fill, busyness, random);
  if (site.footholds.length === 0) return sizes.map((size) => ({ size }));
  for (const gap of SCATTERED_GAPS) {
    const parties = scatter(sizes, site, new Occupancy(others), gap, random);
    if (parties) return parties;
  }
  return pack(sizes, site, new Occupancy(others), random);
}

function scatter(
  sizes: number[],
  site: Site,
  occupancy: Occupancy,
  gap: number,
  random: Random,
): FilledParty[] | undefined {
  const parties: FilledParty[] = [];
  for (const size of sizes) {
    const places = site.findRoom(size, occupancy, gap, TRIES, random);
    if (!places) return undefined;
    for (const place of places) occupancy.add(place);
    parties.push({ size, places });
  }
  return parties;
}

function pack(sizes: number[], site: Site, occupancy: Occupancy, random: Random): FilledParty[] {
  const people = sizes.reduce((sum, size) => sum + size, 0);
  const free: Point[] = [];
  for (const place of site.packed(PACKED_GAP)) {
    // A narrow density in a huge area also ends up here, and needs no more of it than this.
    if (occupancy.isFree(place, PACKED_GAP) && free.push(place) >= 4 * people) break;
  }
  const chosen = new Set(shuffled(random, free).slice(0, people));
  const places = free.filter((place) => chosen.has(place));
  let next = 0;
  return sizes.map((size) =>
    next + size <= places.length ? { size, places: places.slice(next, (next += size)) } : { size },
  );
}
