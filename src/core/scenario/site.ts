import { Zone } from '../geometry/area.ts';
import type { Layout } from '../geometry/layout.ts';
import { distance, type Point } from '../geometry/point.ts';
import { pointAt } from '../geometry/rings.ts';
import { normal, type Random, uniform } from '../random.ts';
import type { Region } from './format.ts';
import type { Occupancy } from './occupancy.ts';

/** Metres between a centre and a wall, for someone who is put somewhere. */
export const STANDING_ROOM = 0.22;
/** Metres between the centres of companions. */
export const SIDE_BY_SIDE = 0.65;
/** The area is probed on a grid of about this many points, but no finer than these metres. */
const PROBES = 300;
const FINEST_PROBE = 0.2;
/** Metres. An area with no room in it, such as an exit drawn on a wall, is reached from this near. */
const BESIDE = 0.5;
const DRAWS = 30;

/** A region on the ground: where in it people can stand. */
export class Site {
  readonly zone: Zone;
  private readonly region: Region;
  private readonly layout: Layout;
  private probed: Point[] | undefined;

  constructor(region: Region, layout: Layout) {
    this.zone = new Zone(region.area);
    this.region = region;
    this.layout = layout;
  }

  /** Points with room to stand, spread over the area and along its edge. Empty when it is all wall. */
  get footholds(): Point[] {
    this.probed ??= [this.zone.centre, ...this.grid(0).map((point) => this.zone.nearestTo(point))].filter((point) =>
      this.layout.hasRoom(point, STANDING_ROOM),
    );
    return this.probed;
  }

  /** Where to walk to in order to have reached the area. */
  get approaches(): Point[] {
    if (this.footholds.length > 0) return this.footholds;
    return this.grid(BESIDE).filter(
      (point) => distance(point, this.zone.nearestTo(point)) <= BESIDE && this.layout.hasRoom(point, STANDING_ROOM),
    );
  }

  /** A point with room to stand, by the region's density or else evenly. Undefined when there is none. */
  draw(random: Random): Point | undefined {
    const { density } = this.region;
    const { minX, minY, maxX, maxY } = this.zone.bounds;
    const anyOf = (points: Point[]): Point => points[Math.floor(random() * points.length)];
    for (let i = 0; i < DRAWS; i++) {
      const kernel = density && anyOf(density.points);
      const point = kernel
        ? { x: normal(random, kernel.x, density.spread), y: normal(random, kernel.y, density.spread) }
        : { x: uniform(random, minX, maxX), y: uniform(random, minY, maxY) };
      if (this.zone.contains(point) && this.layout.hasRoom(point, STANDING_ROOM)) return point;
    }
    return this.footholds.length > 0 ? anyOf(this.footholds) : undefined;
  }

  /**
   * Places for a party, together and `gap` metres from everyone else, or undefined if `tries` draws find none.
   * Companions may stand just outside the area, so that a large party fits a small source.
   */
  findRoom(size: number, occupancy: Occupancy, gap: number, tries: number, random: Random): Point[] | undefined {
    for (let i = 0; i < tries; i++) {
      const first = this.draw(random);
      if (!first) return undefined;
      if (!occupancy.isFree(first, gap)) continue;
      const party = [first];
      for (let draws = 0; party.length < size && draws < 12 * size; draws++) {
        const neighbour = party[Math.floor(random() * party.length)];
        const place = pointAt(neighbour, SIDE_BY_SIDE, uniform(random, 0, 2 * Math.PI));
        const isNear = draws >= 6 * size || this.zone.contains(place);
        const isFree = occupancy.isFree(place, gap) && party.every((other) => distance(other, place) >= gap);
        if (isNear && isFree && this.layout.isClear(neighbour, place, STANDING_ROOM)) party.push(place);
      }
      if (party.length === size) return party;
    }
    return undefined;
  }

  /** The places of a crowd packed in rows `gap` metres apart, as in a honeycomb. Each row runs back along the last. */
  *packed(gap: number): Generator<Point> {
    const { minX, minY, maxX, maxY } = this.zone.bounds;
    const rowGap = (gap * Math.sqrt(3)) / 2;
    const [columns, rows] = [Math.floor((maxX - minX) / gap), Math.floor((maxY - minY) / rowGap)];
    const corner = { x: (minX + maxX - columns * gap) / 2, y: (minY + maxY - rows * rowGap) / 2 };
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const point = { x: corner.x + gap * (row % 2 ? columns - column - 0.5 : column), y: corner.y + row * rowGap };
        if (this.zone.contains(point) && this.layout.hasRoom(point, STANDING_ROOM)) yield point;
      }
    }
  }

  private grid(margin: number): Point[] {
    const { minX, minY, maxX, maxY } = this.zone.bounds;
    const [width, height] = [maxX - minX + 2 * margin, maxY - minY + 2 * margin];
    const spacing = Math.max(FINEST_PROBE, Math.sqrt((width * height) / PROBES), Math.max(width, height) / PROBES);
    const [columns, rows] = [Math.ceil(width / spacing) || 1, Math.ceil(height / spacing) || 1];
    return Array.from({ length: (columns + 1) * (rows + 1) }, (_, i) => ({
      x: minX - margin + (width * (i % (columns + 1))) / columns,
      y: minY - margin + (height * Math.floor(i / (columns + 1))) / rows,
    }));
  }
}
