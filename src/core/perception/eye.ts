import type { Barrier } from '../geometry/barrier.ts';
import type { Layout } from '../geometry/layout.ts';
import type { Point } from '../geometry/point.ts';
import type { PerceptionSettings } from './parameters.ts';

/** Radians by which `roughBearing` may be off. */
const ROUGHNESS = 0.011;

/** Casts one visibility pattern at a time. Recorded and simulated people see through this same code. */
export class Eye {
  /** Radians from the heading, right to left. */
  readonly angles: Float64Array;
  /** Metres along each ray to the first thing it meets, or the sight radius. */
  readonly distances: Float64Array;
  /** Metres. A person whose centre is farther away cannot be seen. */
  readonly reach: number;
  private readonly settings: PerceptionSettings;
  private readonly rayForward: Float64Array;
  private readonly rayLeft: Float64Array;
  private readonly raysPerRadian: number;
  /** From straight ahead, round the back, to the farthest ray of the other side. */
  private readonly raysToSeam: number;
  private readonly edgeCos: number;
  private readonly edgeSin: number;
  private origin: Point = { x: 0, y: 0 };
  private cos = NaN;
  private sin = NaN;

  constructor(settings: PerceptionSettings) {
    const { rays, fieldOfView, sightRadius, bodyRadius } = settings;
    const width = (fieldOfView * Math.PI) / 180;
    this.settings = settings;
    this.reach = sightRadius + bodyRadius;
    this.angles = Float64Array.from({ length: rays }, (_, ray) => ((ray + 0.5) / rays - 0.5) * width);
    this.raysPerRadian = rays / width;
    this.raysToSeam = (2 * Math.PI - width / 2) * this.raysPerRadian;
    this.edgeCos = Math.cos(width / 2);
    this.edgeSin = Math.sin(width / 2);
    this.rayForward = this.angles.map(Math.cos);
    this.rayLeft = this.angles.map(Math.sin);
    this.distances = new Float64Array(rays);
  }

  /** Begins a pattern with the obstacles in view. Add the people with `seePerson`. */
  open(origin: Point, heading: number, layout: Layout): void {
    this.origin = origin;
    this.cos = Math.cos(heading);
    this.sin = Math.sin(heading);
    this.distances.fill(this.settings.sightRadius);
    for (const barrier of layout.around(origin.x, origin.y, this.settings.sightRadius)) {
      if (barrier.radius > 0) this.seeDisc(barrier.a.x, barrier.a.y, barrier.radius);
      else this.seeWall(barrier);
    }
  }

  seePerson(x: number, y: number): void {
    this.seeDisc(x, y, this.settings.bodyRadius);
  }

  private seeDisc(x: number, y: number, radius: number): void {
    const { distances, rayForward, rayLeft } = this;
    const forward = this.forwardOf(x, y);
    const left = this.leftOf(x, y);
    // Wholly beyond the line of the outermost ray on its side.
    if (Math.abs(left) * this.edgeCos - forward * this.edgeSin > radius) return;
    const tangentSquared = forward * forward + left * left - radius * radius;
    const rays = distances.length;
    // Only the rays near the disc's bearing are tried. Its half width in radians is at most radius / tangent.
    const isClose = tangentSquared < radius * radius;
    const middle = roughBearing(forward, left) * this.raysPerRadian + (rays - 1) / 2;
    const spread = isClose ? Infinity : (radius / Math.sqrt(tangentSquared) + ROUGHNESS) * this.raysPerRadian;
    const isWrapped = Math.abs(middle - (rays - 1) / 2) + spread > this.raysToSeam;
    const last = isWrapped ? rays - 1 : Math.min(rays - 1, Math.floor(middle + spread)) | 0;
    for (let ray = isWrapped ? 0 : Math.max(0, Math.ceil(middle - spread)) | 0; ray <= last; ray++) {
      const along = forward * rayForward[ray] + left * rayLeft[ray];
      if (along <= 0 || along * along < tangentSquared) continue;
      const hit = Math.max(0, along - Math.sqrt(along * along - tangentSquared));
      if (hit < distances[ray]) distances[ray] = hit;
    }
  }

  private seeWall({ a, b }: Barrier): void {
    const { distances, rayForward, rayLeft } = this;
    const forward = this.forwardOf(a.x, a.y);
    const left = this.leftOf(a.x, a.y);
    const spanForward = this.forwardOf(b.x, b.y) - forward;
    const spanLeft = this.leftOf(b.x, b.y) - left;
    for (let ray = 0; ray < distances.length; ray++) {
      const slant = rayForward[ray] * spanLeft - rayLeft[ray] * spanForward;
      const hit = (forward * spanLeft - left * spanForward) / slant;
      const share = (forward * rayLeft[ray] - left * rayForward[ray]) / slant;
      if (hit >= 0 && hit < distances[ray] && share >= 0 && share <= 1) distances[ray] = hit;
    }
  }

  private forwardOf(x: number, y: number): number {
    return (x - this.origin.x) * this.cos + (y - this.origin.y) * this.sin;
  }

  private leftOf(x: number, y: number): number {
    return (y - this.origin.y) * this.cos - (x - this.origin.x) * this.sin;
  }
}

/** Like Math.atan2(left, forward), and several times quicker. */
function roughBearing(forward: number, left: number): number {
  const side = Math.abs(left);
  const ratio = (Math.abs(forward) - side) / (Math.abs(forward) + side || 1);
  const acute = Math.PI / 4 + (0.1963 * ratio * ratio - 0.9817) * ratio;
  const angle = forward < 0 ? Math.PI - acute : acute;
  return left < 0 ? -angle : angle;
}
