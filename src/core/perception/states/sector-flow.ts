import { paintArrow } from '../../drawing/arrow.ts';
import { magnitude } from '../../geometry/point.ts';
import { clamp } from '../../statistics.ts';
import type { PerceptionSettings } from '../parameters.ts';
import { decodePlain, PlainSense } from '../plain-sense.ts';
import { placeSeen, type Representation } from '../representation.ts';
import { mirrorSectors, paintSectors, sectorBearing, sectorOf } from '../sectors.ts';

/** m/s: two brisk walkers who meet head on. Any faster flow counts as this. */
const FASTEST = 3;
/** Seconds of flow that an arrow shows. */
const ARROW_SECONDS = 0.5;

/**
 * Figure 3.5c. A pattern is the mean velocity of the people in each sector, less the person's own: first its part along
 * the heading for every sector, then its part to the left. Obstacles have no flow.
 */
export const sectorFlow: Representation = {
  legend: `Arrows: how each sector’s people move against this one in ${ARROW_SECONDS} s`,
  width: ({ sectors }) => 2 * sectors,
  create: (settings) => new SectorFlow(settings),
  decode: decodePlain,
  paint(pen, view, look, settings, colour) {
    const { sectors, sightRadius } = settings;
    paintSectors(pen, view, look, settings, colour, () => ({ metres: sightRadius, opacity: 0.06 }));
    for (let sector = 0; sector < sectors; sector++) {
      const [forward, left] = [look.pattern[sector], look.pattern[sectors + sector]];
      const origin = placeSeen(look, sectorBearing(sector, sectors), 0.65 * sightRadius);
      const metres = magnitude(forward, left) * FASTEST * ARROW_SECONDS;
      const tip = placeSeen({ ...look, origin }, Math.atan2(left, forward), metres);
      if (metres > 0) paintArrow(pen, view, [origin, tip], colour, 1.5);
    }
  },
};

class SectorFlow extends PlainSense {
  private readonly people: Int32Array;
  private readonly sums: Float64Array;

  constructor(settings: PerceptionSettings) {
    super(settings, 2 * settings.sectors);
    this.people = new Int32Array(settings.sectors);
    this.sums = new Float64Array(2 * settings.sectors);
  }

  protected start(): void {
    this.people.fill(0);
    this.sums.fill(0);
  }

  protected notice(forward: number, left: number, forwardSpeed: number, leftSpeed: number): void {
    const { sectors } = this.settings;
    const sector = sectorOf(forward, left, sectors);
    this.people[sector]++;
    this.sums[sector] += forwardSpeed - this.speed;
    this.sums[sectors + sector] += leftSpeed;
  }

  protected finish(): void {
    const { values, sums, people } = this;
    for (let i = 0; i < values.length; i++) {
      values[i] = clamp(sums[i] / (people[i % people.length] || 1) / FASTEST, -1, 1);
    }
  }

  protected mirrorPattern(states: Float32Array, offset: number): void {
    const { sectors } = this.settings;
    mirrorSectors(states, offset, sectors);
    mirrorSectors(states, offset + sectors, sectors);
    for (let i = sectors; i < 2 * sectors; i++) states[offset + i] *= -1;
  }
}
