import { InputError } from '../../input-error.ts';
import { streamState } from '../../random.ts';
import { arrivalsAt, headCount } from '../../scenario/arrivals.ts';
import type { Inflow, Region, Source } from '../../scenario/format.ts';
import { lastingLayout } from '../../scenario/plan.ts';
import type { Site } from '../../scenario/site.ts';
import { Cast } from '../cast.ts';
import { Venue } from '../conduct/venue.ts';
import { NOTICE } from '../entrances.ts';
import type { Staging } from '../staging.ts';

/** Seconds of arrivals that are cast at a time. */
const SPELL = 10;
/** People a second. Those who are sent for are all due within the next step or two. */
const AT_ONCE = 1e5;

type Origin = Source | Inflow;

/** What has come from one source or inflow. */
interface Tally {
  /** The number in the last id that it gave. */
  named: number;
  /** How many more it may send by itself. */
  left: number;
  last?: { time: number; size: number };
}

/** Every cast brings its own copy of a source. Here they share one site, and so one queue, and none piles up. */
class LastingVenue extends Venue {
  private readonly regions = new Map<string, Region>();

  override siteOf(region: Region): Site {
    if (!this.regions.has(region.id)) this.regions.set(region.id, region);
    return super.siteOf(this.regions.get(region.id) as Region);
  }
}

/** Keeps sources and inflows going after the time at which an ordinary run would end, a few seconds at a time. */
export class Latecomers {
  readonly venue: Venue;
  private readonly staging: Staging;
  private readonly tallies = new Map<string, Tally>();
  private castUntil: number;
  private casts = 0;

  constructor(staging: Staging) {
    const { scenario, plan, cast, end } = staging;
    this.staging = staging;
    this.venue = new LastingVenue(scenario, lastingLayout(plan));
    this.castUntil = end;
    for (const origin of [...scenario.sources, ...scenario.inflows]) {
      const extra = 'present' in origin ? headCount(origin.present, scenario.busyness) : 0;
      const left = origin.count === undefined ? Infinity : headCount(origin.count, scenario.busyness) + extra;
      this.tallies.set(origin.id, { named: 0, left });
    }
    this.count(cast);
    this.name(cast, scenario.agents.length);
  }

  /** True of an id such as "gate.17", which the source "gate" has given or may give. */
  mayGive(id: string): boolean {
    return this.tallyOf(id) !== undefined;
  }

  /** The next to come, if it is time to know them. */
  castAt(time: number): Cast | undefined {
    if (time + 2 * NOTICE < this.castUntil) return undefined;
    const { sources, inflows, busyness } = this.staging.scenario;
    const from = this.castUntil;
    const until = (this.castUntil += SPELL);
    const resumed = <Kind extends Origin>(origins: Kind[]): Kind[] =>
      origins.flatMap((origin) => {
        const { left } = this.tallies.get(origin.id) as Tally;
        const start = left > 0 ? this.resumption(origin, from, until) : Infinity;
        if (start >= Math.min(until, origin.until ?? Infinity)) return [];
        return [{ ...origin, from: start, count: left < Infinity ? left / busyness : undefined, present: 0 }];
      });
    const cast = this.cast(resumed(sources), resumed(inflows), busyness, until);
    this.count(cast);
    return cast;
  }

  /** So many more from a source or an inflow, whatever its own rate, times and count. */
  sendFor(id: string, count: number, time: number): Cast {
    if (!this.tallies.has(id)) {
      const choice = this.tallies.size > 0 ? `choose from ${[...this.tallies.keys()].join(', ')}` : 'use "add"';
      throw new InputError(`The scenario has no source "${id}"; ${choice}.`);
    }
    const { sources, inflows } = this.staging.scenario;
    const rush = { from: time, until: undefined, count, rate: AT_ONCE, arrivals: 'even', schedule: [], present: 0 };
    const rushed = <Kind extends Origin>(origins: Kind[]): Kind[] =>
      origins.filter((origin) => origin.id === id).map((origin) => ({ ...origin, ...rush }));
    return this.cast(rushed(sources), rushed(inflows), 1, Infinity);
  }

  /** Random arrivals have no memory, but even ones must keep their beat from the last. */
  private resumption(origin: Origin, from: number, until: number): number {
    const { last } = this.tallies.get(origin.id) as Tally;
    if (origin.arrivals !== 'even' || !last) return Math.max(from, origin.from);
    const { busyness } = this.staging.scenario;
    const groupSizes = Array.from({ length: last.size }, (_, i) => Number(i + 1 === last.size));
    const beat = { schedule: [], ...origin, from: last.time, groupSizes, count: (2 * last.size) / busyness };
    return arrivalsAt(beat as Source, busyness, this.venue.timetable, until, () => 0).at(1)?.time ?? Infinity;
  }

  private cast(sources: Source[], inflows: Inflow[], busyness: number, end: number): Cast {
    const { scenario, stocks, seed } = this.staging;
    const part = { ...scenario, agents: [], fills: [], sources, inflows, busyness };
    const cast = new Cast(part, this.venue, stocks, streamState(seed, ++this.casts) >>> 0, end);
    this.name(cast, 0);
    return cast;
  }

  private count({ admissions, entrants }: Cast): void {
    for (const { time, members } of admissions) {
      const tally = this.tallyOf(entrants[members[0]].id);
      if (!tally) continue;
      tally.left -= members.length;
      if (time >= (tally.last?.time ?? -Infinity)) tally.last = { time, size: members.length };
    }
  }

  /** Each cast numbers its people from 1. */
  private name({ entrants }: Cast, first: number): void {
    for (const entrant of entrants.slice(first)) {
      const tally = this.tallyOf(entrant.id);
      if (tally) entrant.id = entrant.id.replace(/\d+$/, String(++tally.named));
    }
  }

  private tallyOf(id: string): Tally | undefined {
    const origin = /^(.*)\.\d+$/s.exec(id)?.[1];
    return origin === undefined ? undefined : this.tallies.get(origin);
  }
}
