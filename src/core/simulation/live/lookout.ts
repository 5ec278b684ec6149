import type { Point } from '../../geometry/point.ts';
import { headingAfter } from '../../perception/heading.ts';
import { kindOf, type KindName, sizeOf } from '../../trajectories/kinds.ts';
import type { Size } from '../../trajectories/recording.ts';
import type { Crowd } from '../crowd.ts';

/** The population that avatars name. */
export const AVATARS = 'avatars';

/** One agent as a client is shown them, in metres, m/s and radians. */
export interface Sighting extends Point, Size {
  id: string;
  population: string;
  kind: KindName;
  vx: number;
  vy: number;
  heading: number;
}

/** Tells who is where, and remembers which way a walker who has stopped is facing. */
export class Lookout {
  private readonly crowd: Crowd;
  /** NaN until someone's first step. */
  private readonly headings: Float64Array;

  constructor(crowd: Crowd) {
    this.crowd = crowd;
    this.headings = new Float64Array(crowd.capacity).fill(NaN);
  }

  /** After each step. */
  update(): void {
    const { headings } = this;
    const { walking, x, y, waypointX, waypointY, velocityX, velocityY } = this.crowd;
    for (const agent of walking) {
      if (Number.isNaN(headings[agent]))
        headings[agent] = Math.atan2(waypointY[agent] - y[agent], waypointX[agent] - x[agent]);
      headings[agent] = headingAfter(headings[agent], velocityX[agent], velocityY[agent]);
    }
  }

  forget(agent: number): void {
    this.headings[agent] = NaN;
  }

  /** In order of entry. */
  sightings(): Sighting[] {
    const { walking, agents, x, y, velocityX, velocityY, facing } = this.crowd;
    return walking.map((agent) => {
      const entrant = agents[agent];
      const { length, width } = sizeOf(entrant);
      const hasOwnFacing = entrant.size || entrant.population === AVATARS || Number.isNaN(this.headings[agent]);
      return {
        id: entrant.id,
        population: entrant.population,
        kind: kindOf(entrant),
        x: x[agent],
        y: y[agent],
        vx: velocityX[agent],
        vy: velocityY[agent],
        heading: hasOwnFacing ? facing[agent] : this.headings[agent],
        length,
        width,
      };
    });
  }
}
