import type { Point } from '../../geometry/point.ts';
import type { Scenery } from '../../geometry/scenery.ts';
import { secondsByKind } from '../../graph/kinds.ts';
import { InputError } from '../../input-error.ts';
import { normal, type Random, seededRandom, streamNamed } from '../../random.ts';
import { vehicleBody } from '../../scenario/bodies.ts';
import type { Agent } from '../../scenario/format.ts';
import type { Conduct } from '../conduct/conduct.ts';
import type { Venue } from '../conduct/venue.ts';
import type { Entrant } from '../crowd.ts';
import type { Staging } from '../staging.ts';
import { unsuitedPopulations } from '../suitability.ts';
import { conductFor, type Errand } from './errand.ts';

export interface Newcomer extends Errand {
  id?: string;
  position: Point;
  velocity?: Point;
  population?: string;
  /** Those of one call with the same name keep together. */
  party?: string;
}

/** Makes entrants and conducts of what a client asks for, as a cast does of a scenario, and refuses what cannot be. */
export class Recruiter {
  private readonly staging: Staging;
  private readonly venue: Venue;
  private readonly scenery: Scenery;
  private readonly onStop: (id: string) => void;
  private readonly random: Random;
  private readonly suited = new Set<number>();

  /** `onStop` hears when someone who is to stay has reached their goal. */
  constructor(staging: Staging, venue: Venue, scenery: Scenery, onStop: (id: string) => void) {
    this.staging = staging;
    this.venue = venue;
    this.scenery = scenery;
    this.onStop = onStop;
    this.random = seededRandom(staging.seed, streamNamed('requests'));
  }

  /** They take their pace from the first of them. */
  partyOf(members: readonly (Newcomer & { id: string })[], time: number): { entrant: Entrant; conduct: Conduct }[] {
    const { scenario, stocks } = this.staging;
    return members.map(({ id, position, velocity = { x: 0, y: 0 }, population: name, ...errand }, rank) => {
      this.checkGround(position, 'position', time);
      const steering = this.steeringOf(name);
      const population = scenario.populations[steering];
      const entrant: Entrant = {
        id,
        population: population.id,
        steering,
        time,
        position,
        velocity,
        keepsPace: Boolean(errand.speed ?? population.speed),
        behaviour: stocks[steering].blend.behaviourOf(this.randomFor(members[0].id, 'behaviour')),
        ...vehicleBody(population),
      };
      const party = { leader: members[0].id, size: members.length, rank };
      return { entrant, conduct: this.conductOf(entrant, errand, position, time, party) };
    });
  }

  /** An id always draws the same pace, so that a new goal does not change it. */
  conductOf(
    { id, steering, behaviour }: Entrant,
    errand: Errand,
    position: Point,
    time: number,
    { leader, size, rank } = { leader: id, size: 1, rank: 0 },
  ): Conduct {
    if (typeof errand.goal === 'object') this.checkGround(errand.goal, 'goal', time);
    const briskness = normal(this.randomFor(leader, 'pace'));
    const pace = errand.speed ?? this.staging.stocks[steering].pacer(briskness, undefined, behaviour);
    const outing = { venue: this.venue, size, random: this.random };
    return conductFor(errand, { rank, position, pace }, outing, () => this.onStop(id));
  }

  private steeringOf(id: string | undefined): number {
    const { scenario, populations } = this.staging;
    const steering = id === undefined ? 0 : scenario.populations.findIndex((one) => one.id === id);
    if (steering < 0) {
      const known = scenario.populations.map((one) => one.id).join(', ');
      throw new InputError(`The scenario has no population "${id}"; choose from ${known}.`);
    }
    if (this.suited.has(steering)) return steering;
    // A population that had nobody in it was not checked when the run began.
    const { population, model, graph } = populations[steering];
    const agents = [{ population: population.id } as Agent];
    const alone = { ...scenario, agents, fills: [], sources: [], inflows: [], recorded: undefined };
    const [fault] = unsuitedPopulations(alone, model, () => secondsByKind(graph.sources ?? []));
    if (fault) throw new InputError(fault.sentence);
    this.suited.add(steering);
    return steering;
  }

  private checkGround(point: Point, what: string, time: number): void {
    if (!this.scenery.at(time).isSolid(point)) return;
    throw new InputError(
      `The ${what} (${point.x}, ${point.y}) is in an obstacle, on a road or off the floor; give one on open ground.`,
    );
  }

  private randomFor(id: string, what: string): Random {
    return seededRandom(this.staging.seed, streamNamed(`${id} ${what}`));
  }
}
