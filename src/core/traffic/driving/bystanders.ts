import Flatbush from 'flatbush';
import { boundsAround, encloses } from '../../geometry/area.ts';
import type { Point } from '../../geometry/point.ts';
import { offsetsFrom } from '../course.ts';
import type { Junction } from '../road-network.ts';
import type { JunctionControl } from './junction-control.ts';
import type { Carriageway, Way } from './way.ts';

/** Metres beside a road that people may cross anywhere within which drivers watch them, and seconds that they foresee. */
const VERGE = 3;
const FORESIGHT = 3;

/** A person, or a vehicle that does not keep to roads. */
export interface Bystander extends Point {
  radius: number;
  velocity: Point;
}

/** Puts bystanders among the occupants of the ways that they are on. */
export class Bystanders {
  private readonly owners: Carriageway[] = [];
  private readonly index: Flatbush;
  private readonly junctions: ReadonlyMap<Junction, JunctionControl>;

  /** Of one carriageway or more. */
  constructor(carriageways: readonly Carriageway[], junctions: ReadonlyMap<Junction, JunctionControl>) {
    this.junctions = junctions;
    this.index = new Flatbush(carriageways.reduce((sum, { course }) => sum + course.stations.length - 1, 0));
    for (const carriageway of carriageways) {
      const { stations } = carriageway.course;
      for (let i = 1; i < stations.length; i++) {
        const margin = 2 * carriageway.link.block.strip.halfWidth + VERGE;
        const { minX, minY, maxX, maxY } = boundsAround([stations[i - 1], stations[i]], margin);
        this.index.add(minX, minY, maxX, maxY);
        this.owners.push(carriageway);
      }
    }
    this.index.finish();
  }

  place(bystander: Bystander): void {
    const { x, y } = bystander;
    const near = new Set(this.index.search(x, y, x, y).map((piece) => this.owners[piece]));
    for (const carriageway of near) {
      const { course, strip } = carriageway.link.block;
      const isOpen = strip.road.crossAnywhere;
      if (course.nearest(bystander).away <= strip.halfWidth + (isOpen ? VERGE : 0)) occupy(carriageway, bystander);
    }
    for (const [{ outline }, { turns }] of this.junctions) {
      if (encloses(outline, bystander)) for (const turn of turns) occupy(turn, bystander);
    }
  }
}

function occupy({ course, occupants }: Way, { x, y, radius, velocity }: Bystander): void {
  const { along, aside } = course.nearest({ x, y });
  const motion = offsetsFrom({ x: 0, y: 0, heading: course.at(along).heading }, velocity);
  const later = aside + FORESIGHT * motion.aside;
  const [right, left] = [Math.min(aside, later) - radius, Math.max(aside, later) + radius];
  occupants.push({ x, y, along, aside, length: 2 * radius, right, left, speed: Math.max(0, motion.along) });
}
