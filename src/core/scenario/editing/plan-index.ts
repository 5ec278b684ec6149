import Flatbush from 'flatbush';
import { Zone } from '../../geometry/area.ts';
import { type Barrier, gapAt } from '../../geometry/barrier.ts';
import type { Bounds, Point } from '../../geometry/point.ts';
import type { ElementList, Scenario } from '../format.ts';
import { directoryOf, type Listed } from './elements.ts';
import { shapeOf } from './figures.ts';
import { groundOf } from './roadside.ts';
import { arrowsOf } from './routing.ts';
import { isArea, linesOf } from './shapes.ts';

/** A straight piece of an element's lines. */
export interface Edge extends Barrier {
  owner: Listed;
  /** Part of a curve, so that its ends are not corners. */
  isCurved: boolean;
}

/** Metres around an agent's centre that belong to them. */
const BODY = 0.2;
const UNDERMOST: ElementList[] = ['roads', 'floor'];

/** Finds what lies under the pointer, however many walls the plan has. */
export class PlanIndex {
  private readonly edges: Edge[] = [];
  private readonly tree: Flatbush | undefined;
  /** The smallest first, so that what stands on a floor is found before the floor. */
  private readonly insides: { owner: Listed; zone: Zone }[] = [];

  constructor(scenario: Scenario) {
    for (const owner of directoryOf(scenario).values()) {
      const shape = shapeOf(owner);
      if (!shape) continue;
      const radius = shape.shape === 'marks' ? BODY : 0;
      for (const line of linesOf(shape)) this.addLine(owner, line, radius, 'radius' in shape);
      const area = isArea(shape) ? shape : groundOf(scenario, owner);
      if (area) this.insides.push({ owner, zone: new Zone(area) });
    }
    for (const { route, points } of arrowsOf(scenario))
      this.addLine({ list: 'routes', element: route }, points, 0, true);
    const size = ({ minX, minY, maxX, maxY }: Bounds): number => (maxX - minX) * (maxY - minY);
    this.insides.sort((a, b) => size(a.zone.bounds) - size(b.zone.bounds));
    if (this.edges.length === 0) return;
    this.tree = new Flatbush(this.edges.length);
    for (const { a, b, radius } of this.edges) {
      const [low, high] = [Math.min, Math.max].map((pick) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }));
      this.tree.add(low.x - radius, low.y - radius, high.x + radius, high.y + radius);
    }
    this.tree.finish();
  }

  /** The nearest first. */
  edgesNear(point: Point, reach: number): Edge[] {
    const found = this.tree?.search(point.x - reach, point.y - reach, point.x + reach, point.y + reach) ?? [];
    return found
      .map((index) => this.edges[index])
      .filter((edge) => gapAt(edge, point) <= reach)
      .sort((a, b) => gapAt(a, point) - gapAt(b, point));
  }

  /** Everything at a point, the likeliest first: lines before insides, and roads and the floor last. */
  elementsAt(point: Point, reach: number): Listed[] {
    const owners = [
      ...this.edgesNear(point, reach).map(({ owner }) => owner),
      ...this.insides.filter(({ zone }) => zone.contains(point)).map(({ owner }) => owner),
    ];
    return [...new Set(owners)].sort((a, b) => UNDERMOST.indexOf(a.list) - UNDERMOST.indexOf(b.list));
  }

  /** The ids of the elements that lie wholly in a box. Routes go with their places. */
  idsWithin({ minX, minY, maxX, maxY }: Bounds): string[] {
    const holds = ({ x, y }: Point): boolean => x >= minX && x <= maxX && y >= minY && y <= maxY;
    const isWithin = new Map<string, boolean>();
    for (const { a, b, owner } of this.edges.filter((edge) => edge.owner.list !== 'routes'))
      isWithin.set(owner.element.id, (isWithin.get(owner.element.id) ?? true) && holds(a) && holds(b));
    return [...isWithin].flatMap(([id, within]) => (within ? [id] : []));
  }

  private addLine(owner: Listed, line: Point[], radius: number, isCurved: boolean): void {
    for (let i = 0; i < Math.max(1, line.length - 1); i++)
      this.edges.push({ a: line[i], b: line[i + 1] ?? line[i], radius, owner, isCurved });
  }
}
