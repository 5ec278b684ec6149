import { footOn } from '../../geometry/barrier.ts';
import type { Layout } from '../../geometry/layout.ts';
import { magnitude } from '../../geometry/point.ts';
import { Eye } from '../eye.ts';
import type { PerceptionSettings } from '../parameters.ts';
import { decodePlain, PlainSense } from '../plain-sense.ts';
import type { Representation } from '../representation.ts';
import { mirrorSectors, paintSectors, sectorOf } from '../sectors.ts';

/** Figure 3.5b. A pattern is the nearness, 1 − distance / sight radius, of the nearest thing in each sector. */
export const sectorDistances: Representation = {
  legend: 'Each sector is filled up to its nearest person or obstacle',
  width: ({ sectors }) => sectors,
  create: (settings) => new SectorDistances(settings),
  decode: decodePlain,
  paint: (pen, view, look, settings, colour) =>
    paintSectors(pen, view, look, settings, colour, (sector) => ({
      metres: (1 - look.pattern[sector]) * settings.sightRadius,
      opacity: look.pattern[sector] > 0 ? 0.35 : 0.08,
    })),
};

class SectorDistances extends PlainSense {
  /** Its ray s runs between the sectors s and s + 1. */
  private readonly borders: Eye;
  private readonly nearest: Float64Array;

  constructor(settings: PerceptionSettings) {
    super(settings, settings.sectors, settings.sightRadius + settings.bodyRadius);
    this.borders = new Eye({ ...settings, rays: settings.sectors, fieldOfView: 360 });
    this.nearest = new Float64Array(settings.sectors);
  }

  /** Within a sector, a barrier is nearest either where it is nearest of all, or where it crosses a border. */
  protected start(layout: Layout): void {
    const { origin, borders, nearest } = this;
    borders.open(origin, this.heading, layout);
    for (let sector = 0; sector < nearest.length; sector++) {
      nearest[sector] = Math.min(borders.distances[sector], borders.distances[(sector || nearest.length) - 1]);
    }
    for (const barrier of layout.near(origin, origin, this.settings.sightRadius)) {
      const { x, y } = footOn(barrier, origin);
      this.meet(this.forwardOf(x, y), this.leftOf(x, y), barrier.radius);
    }
  }

  protected notice(forward: number, left: number): void {
    this.meet(forward, left, this.settings.bodyRadius);
  }

  protected finish(): void {
    const { values, nearest, settings } = this;
    for (let sector = 0; sector < values.length; sector++) values[sector] = 1 - nearest[sector] / settings.sightRadius;
  }

  protected mirrorPattern(states: Float32Array, offset: number): void {
    mirrorSectors(states, offset, this.settings.sectors);
  }

  private meet(forward: number, left: number, radius: number): void {
    const sector = sectorOf(forward, left, this.settings.sectors);
    this.nearest[sector] = Math.min(this.nearest[sector], Math.max(0, magnitude(forward, left) - radius));
  }
}
