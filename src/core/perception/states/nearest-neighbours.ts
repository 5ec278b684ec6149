import { fillPath, strokePath, toScreen, traceDisc, tracePoints, withOpacity } from '../../drawing/pen.ts';
import { type Barrier, footOn, gapAt } from '../../geometry/barrier.ts';
import type { Layout } from '../../geometry/layout.ts';
import { magnitude } from '../../geometry/point.ts';
import type { PerceptionSettings } from '../parameters.ts';
import { decodePlain, PlainSense } from '../plain-sense.ts';
import { placeSeen, type Representation } from '../representation.ts';

/**
 * Figure 3.5e. A pattern has two numbers for each neighbour, nearest first: nearness × the cosine and the sine of their
 * bearing. Unlike a distance and an angle, these do not jump behind the person's back, and fade to zero as someone leaves.
 * The nearest obstacle counts as one neighbour, so that a wall of many pieces cannot take every place.
 */
export const nearestNeighbours: Representation = {
  legend: 'Lines lead to the nearest people, and to the nearest obstacle',
  width: ({ neighbours }) => 2 * neighbours,
  create: (settings) => new NearestNeighbours(settings),
  decode: decodePlain,
  paint(pen, view, look, { sightRadius }, colour) {
    const { origin, pattern } = look;
    withOpacity(pen, 0.35, () =>
      strokePath(pen, colour, 1, () => traceDisc(pen, toScreen(view, origin), sightRadius * view.scale)),
    );
    for (let i = 0; i < pattern.length; i += 2) {
      const nearness = magnitude(pattern[i], pattern[i + 1]);
      if (nearness === 0) continue;
      const place = placeSeen(look, Math.atan2(pattern[i + 1], pattern[i]), (1 - nearness) * sightRadius);
      strokePath(pen, colour, 1.5, () => tracePoints(pen, view, [origin, place]));
      fillPath(pen, colour, () => traceDisc(pen, toScreen(view, place), 2.5));
    }
  },
};

class NearestNeighbours extends PlainSense {
  /** Metres, rising, and the bearing of each in radians. An empty place is at the sight radius. */
  private readonly distances: Float64Array;
  private readonly bearings: Float64Array;

  constructor(settings: PerceptionSettings) {
    super(settings, 2 * settings.neighbours);
    this.distances = new Float64Array(settings.neighbours);
    this.bearings = new Float64Array(settings.neighbours);
  }

  protected start(layout: Layout): void {
    const { origin, reach } = this;
    this.distances.fill(reach);
    let nearest: Barrier | undefined;
    let least = reach;
    for (const barrier of layout.near(origin, origin, reach)) {
      const gap = gapAt(barrier, origin);
      if (gap >= least) continue;
      nearest = barrier;
      least = gap;
    }
    if (!nearest) return;
    const { x, y } = footOn(nearest, origin);
    this.rank(Math.max(0, least), this.forwardOf(x, y), this.leftOf(x, y));
  }

  protected notice(forward: number, left: number): void {
    this.rank(magnitude(forward, left), forward, left);
  }

  protected finish(): void {
    const { values, distances, bearings } = this;
    for (let place = 0; place < distances.length; place++) {
      const nearness = 1 - distances[place] / this.reach;
      values[2 * place] = nearness && nearness * Math.cos(bearings[place]);
      values[2 * place + 1] = nearness && nearness * Math.sin(bearings[place]);
    }
  }

  protected mirrorPattern(states: Float32Array, offset: number): void {
    for (let i = 1; i < this.values.length; i += 2) states[offset + i] *= -1;
  }

  private rank(distance: number, forward: number, left: number): void {
    const { distances, bearings } = this;
    let place = distances.length - 1;
    if (distance >= distances[place]) return;
    for (; place > 0 && distances[place - 1] > distance; place--) {
      distances[place] = distances[place - 1];
      bearings[place] = bearings[place - 1];
    }
    distances[place] = distance;
    bearings[place] = Math.atan2(left, forward);
  }
}
