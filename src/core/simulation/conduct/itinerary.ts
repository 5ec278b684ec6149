import type { Point } from '../../geometry/point.ts';
import { type Random, weightedIndex } from '../../random.ts';
import { NEAREST_EXIT, type Route, type Speed } from '../../scenario/format.ts';
import type { Place, Traveller } from '../../scenario/network.ts';
import type { Aim, Conduct } from './conduct.ts';
import { type Leg, type Member, type Outing, legMakers } from './legs.ts';
import type { Venue } from './venue.ts';

/** Whoever still has no route after this many changes of the timetable never will. */
const MOST_CHANGES = 1000;

/** One place on a party's way. The first member to get this far draws it for all of them. */
interface Stage {
  place: Place;
  pace: number;
  legFor: (member: Member) => Leg;
  /** The place that it was drawn at. */
  from: string;
  next?: Stage;
  /** Drawn in its stead, when it is an exit that has closed. */
  replacement?: Stage;
}

type Choice = { place: Place; speed?: Speed } | 'leave' | 'wait';

/** The way of one party through the scenario's places, drawn as they go. */
export class Itinerary {
  private readonly outing: Outing;
  private readonly traveller: Traveller;
  private readonly paceAt: (speed?: Speed) => number;
  private first: Stage | undefined;
  /** When a party that has no route is next worth asking again. Infinity when never. */
  private waitUntil = -Infinity;
  private waitingAt: string | undefined;

  /** `paceAt` gives the party's pace on a leg with that speed, or with none of its own. */
  constructor(venue: Venue, traveller: Traveller, size: number, paceAt: (speed?: Speed) => number, random: Random) {
    this.outing = { venue, size, random };
    this.traveller = traveller;
    this.paceAt = paceAt;
  }

  /** For the member with this number, counted from 0. */
  conductOf(rank: number): Conduct {
    let stage: Stage | undefined;
    let leg: Leg | undefined;
    return {
      aim: (position, time): Aim | undefined => {
        const isShut = stage !== undefined && this.isShut(stage.place, time);
        const aim = isShut ? undefined : leg?.(position, time);
        if (aim) return aim;
        if (stage?.place.kind === 'exit' && !isShut) return undefined;
        leg = undefined;
        const next = this.stageAfter(stage, position, time);
        if (next === 'leave') return undefined;
        const standing: Aim = { manner: 'stand', goal: position, pace: 0, isBiding: this.waitUntil < Infinity };
        if (next === 'wait') return standing;
        stage = next;
        leg = next.legFor({ rank, position, pace: next.pace });
        // A place that they are already in takes one step, so that a circle of such places cannot hold up the run.
        return leg(position, time) ?? { manner: 'stand', goal: position, pace: 0 };
      },
    };
  }

  private isShut(place: Place, time: number): boolean {
    return place.kind === 'exit' && !this.outing.venue.timetable.isOpen(place.element, time);
  }

  private stageAfter(stage: Stage | undefined, position: Point, time: number): Stage | 'leave' | 'wait' {
    const isRedrawn = stage?.place.kind === 'exit';
    const known = stage ? (isRedrawn ? stage.replacement : stage.next) : this.first;
    if (known) return known;
    const from = stage ? (isRedrawn ? stage.from : stage.place.element.id) : this.traveller.origin;
    if (from === this.waitingAt && time < this.waitUntil - 1e-6) return 'wait';
    const choice = this.choose(from, position, time);
    if (choice === 'wait') this.waitAt(from, time);
    if (typeof choice === 'string') return choice;
    const { place, speed } = choice;
    const makeLegs = legMakers[place.kind] as (
      element: Place['element'],
      from: Point,
      outing: Outing,
    ) => Stage['legFor'];
    const drawn: Stage = {
      place,
      from,
      pace: this.paceAt(speed),
      legFor: makeLegs(place.element, position, this.outing),
    };
    if (!stage) this.first = drawn;
    else if (isRedrawn) stage.replacement = drawn;
    else stage.next = drawn;
    return drawn;
  }

  private choose(from: string, position: Point, time: number): Choice {
    const { venue, random } = this.outing;
    const routes = venue.network.routesFrom(from, this.traveller);
    if (routes.length === 0 && venue.exits.length === 0) return 'leave';
    const current = routes.filter((route) => venue.timetable.holds(route, time));
    if (routes.length > 0 && current.length === 0) return 'wait';
    const open = current.filter((route) => this.leadsOn(route, time));
    const route =
      open.length > 0
        ? open[
            weightedIndex(
              random,
              open.map(({ weight }) => weight),
            )
          ]
        : undefined;
    const id = route && route.to !== NEAREST_EXIT ? route.to : venue.nearestOpenExit(position, time)?.id;
    const place = id === undefined ? undefined : venue.network.places.get(id);
    return place ? { place, speed: (route ?? current.at(0))?.speed } : 'wait';
  }

  private leadsOn({ to }: Route, time: number): boolean {
    const { network, exits, timetable } = this.outing.venue;
    const place = network.places.get(to);
    return place ? !this.isShut(place, time) : exits.some((exit) => timetable.isOpen(exit, time));
  }

  private waitAt(from: string, time: number): void {
    const { network, timetable, exits } = this.outing.venue;
    const routes = network.routesFrom(from, this.traveller);
    this.waitingAt = from;
    this.waitUntil = Infinity;
    for (
      let i = 0, then = timetable.nextChange(time);
      i < MOST_CHANGES && then < Infinity;
      i++, then = timetable.nextChange(then)
    ) {
      const current = routes.filter((route) => timetable.holds(route, then));
      if (routes.length > 0 && current.length === 0) continue;
      if (!current.some((route) => this.leadsOn(route, then)) && !exits.some((exit) => timetable.isOpen(exit, then)))
        continue;
      this.waitUntil = then;
      return;
    }
  }
}
