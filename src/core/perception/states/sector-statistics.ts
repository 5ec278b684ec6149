import { toScreen, writeText } from '../../drawing/pen.ts';
import { magnitude } from '../../geometry/point.ts';
import type { PerceptionSettings } from '../parameters.ts';
import { decodePlain, PlainSense } from '../plain-sense.ts';
import { placeSeen, type Representation } from '../representation.ts';
import { mirrorSectors, paintSectors, sectorBearing, sectorOf } from '../sectors.ts';

/** People that make a sector half full. The first person in a sector matters more than the tenth. */
const HALF_FULL = 2;
/** m/s. Any higher mean speed counts as this. */
const FASTEST = 2.5;
/** Pixels of sight radius below which there is no room for text. */
const LEGIBLE = 90;

/**
 * Figure 3.5d. A pattern is how full each sector is, n / (n + 2) for n people, and then their mean speed in each.
 * Obstacles are not counted.
 */
export const sectorStatistics: Representation = {
  legend: 'Stronger colour: more people. Filled farther out: faster.',
  width: ({ sectors }) => 2 * sectors,
  create: (settings) => new SectorStatistics(settings),
  decode: decodePlain,
  paint(pen, view, look, settings, colour) {
    const { sectors, sightRadius } = settings;
    const { pattern } = look;
    paintSectors(pen, view, look, settings, colour, (sector) => ({
      metres: sightRadius * (0.3 + 0.7 * pattern[sectors + sector]),
      opacity: 0.7 * pattern[sector],
    }));
    if (sightRadius * view.scale < LEGIBLE) return;
    for (let sector = 0; sector < sectors; sector++) {
      const people = Math.round((HALF_FULL * pattern[sector]) / (1 - pattern[sector]));
      const at = toScreen(view, placeSeen(look, sectorBearing(sector, sectors), 0.8 * sightRadius));
      const text = `${people} at ${(pattern[sectors + sector] * FASTEST).toFixed(1)} m/s`;
      if (people > 0) writeText(pen, text, at, colour, 'center');
    }
  },
};

class SectorStatistics extends PlainSense {
  private readonly people: Int32Array;
  private readonly speeds: Float64Array;

  constructor(settings: PerceptionSettings) {
    super(settings, 2 * settings.sectors);
    this.people = new Int32Array(settings.sectors);
    this.speeds = new Float64Array(settings.sectors);
  }

  protected start(): void {
    this.people.fill(0);
    this.speeds.fill(0);
  }

  protected notice(forward: number, left: number, forwardSpeed: number, leftSpeed: number): void {
    const sector = sectorOf(forward, left, this.settings.sectors);
    this.people[sector]++;
    this.speeds[sector] += magnitude(forwardSpeed, leftSpeed);
  }

  protected finish(): void {
    const { values, people, speeds } = this;
    for (let sector = 0; sector < people.length; sector++) {
      values[sector] = people[sector] / (people[sector] + HALF_FULL);
      values[people.length + sector] = Math.min(1, speeds[sector] / (people[sector] || 1) / FASTEST);
    }
  }

  protected mirrorPattern(states: Float32Array, offset: number): void {
    const { sectors } = this.settings;
    mirrorSectors(states, offset, sectors);
    mirrorSectors(states, offset + sectors, sectors);
  }
}
