import { fillPath, strokePath, tracePoints, withOpacity } from '../../drawing/pen.ts';
import type { Layout } from '../../geometry/layout.ts';
import type { Point } from '../../geometry/point.ts';
import { clamp } from '../../statistics.ts';
import { Eye } from '../eye.ts';
import { inverseDct } from '../inverse-dct.ts';
import type { PerceptionSettings } from '../parameters.ts';
import { placeSeen, type Representation, type Sense } from '../representation.ts';
import { TemporalPatternCoder } from '../temporal-pattern.ts';

/** Figure 3.5f. A pattern is the nearness, 1 − distance / sight radius, along each ray from right to left. */
export const visibility: Representation = {
  legend: 'Each ray ends at the first person or obstacle',
  width: ({ coefficients }) => coefficients,
  create: (settings) => new Sight(settings),
  decode: (numbers, { rays, patterns }) => inverseDct(numbers, rays).map((value) => value * Math.sqrt(rays * patterns)),
  paint(pen, view, look, { fieldOfView, sightRadius }, colour) {
    const { origin, pattern } = look;
    const ends = Array.from(pattern, (nearness, ray) => {
      const bearing = (((ray + 0.5) / pattern.length - 0.5) * fieldOfView * Math.PI) / 180;
      return placeSeen(look, bearing, (1 - clamp(nearness, 0, 1)) * sightRadius);
    });
    withOpacity(pen, 0.14, () => fillPath(pen, colour, () => tracePoints(pen, view, [origin, ...ends])));
    // On a thumbnail the rays would merge, so the outline has to carry the shape.
    const isSmall = sightRadius * view.scale < 2.5 * pattern.length;
    const lines = isSmall ? [[origin, ...ends, origin]] : ends.map((end) => [origin, end]);
    withOpacity(pen, isSmall ? 0.9 : 0.4, () =>
      strokePath(pen, colour, 1, () => lines.forEach((line) => tracePoints(pen, view, line))),
    );
  },
};

class Sight implements Sense {
  readonly reach: number;
  private readonly eye: Eye;
  private readonly coder: TemporalPatternCoder;
  private readonly sightRadius: number;
  private readonly origin: Point = { x: 0, y: 0 };

  constructor(settings: PerceptionSettings) {
    this.eye = new Eye(settings);
    this.coder = new TemporalPatternCoder(settings);
    this.reach = this.eye.reach;
    this.sightRadius = settings.sightRadius;
  }

  open(x: number, y: number, heading: number, _speed: number, layout: Layout): void {
    this.origin.x = x;
    this.origin.y = y;
    this.eye.open(this.origin, heading, layout);
  }

  seePerson(x: number, y: number): void {
    this.eye.seePerson(x, y);
  }

  pattern(): Float64Array {
    return Float64Array.from(this.eye.distances, (distance) => 1 - distance / this.sightRadius);
  }

  begin(states: Float32Array, offset: number): void {
    this.coder.begin(states, offset, this.eye.distances);
  }

  advance(states: Float32Array, offset: number): void {
    this.coder.advance(states, offset, this.eye.distances);
  }

  mirror(states: Float32Array, offset: number): void {
    this.coder.mirror(states, offset);
  }

  isEmpty(states: Float32Array, offset: number): boolean {
    return this.coder.isEmpty(states, offset);
  }
}
