import type {
  IArcEntity,
  IBlock,
  IEllipseEntity,
  IEntity,
  IInsertEntity,
  ILineEntity,
  ILwpolylineEntity,
  IPolylineEntity,
} from 'dxf-parser';
import { distance, type Point } from '../../geometry/point.ts';
import { pointAt } from '../../geometry/rings.ts';
import { InputError } from '../../input-error.ts';
import { LIMITS } from '../limits.ts';
import { quoted } from '../lines.ts';

/** Metres by which the straight pieces of a curve may leave it. */
const TOLERANCE = 0.01;
const MOST_PIECES = 360;
const MOST_STEPS = 500_000;
const DEEPEST_BLOCK = 100;

/** A drawn line in metres, with curves divided into straight pieces. */
export interface Curve {
  layer: string;
  points: Point[];
  isClosed: boolean;
  circle?: { centre: Point; radius: number };
}

type Shape = Omit<Curve, 'layer'>;
type Transform = (point: Point) => Point;
/** Gives an entity's shape in its own coordinates. `tolerance` is in those too. */
type ShapeReader = (entity: never, tolerance: number) => Shape | undefined;

const SHAPES: Record<string, ShapeReader> = {
  LINE: ({ vertices }: ILineEntity) => ({ points: vertices, isClosed: false }),
  LWPOLYLINE: polyline,
  POLYLINE: (entity: IPolylineEntity, tolerance) =>
    entity.isPolyfaceMesh || entity.is3dPolygonMesh
      ? undefined
      : polyline({ ...entity, vertices: entity.vertices.filter((vertex) => !vertex.splineControlPoint) }, tolerance),
  ARC({ center: centre, radius, startAngle, endAngle }: IArcEntity, tolerance) {
    if (startAngle !== undefined)
      return { points: arc(centre, radius, startAngle, sweepOf(startAngle, endAngle), tolerance), isClosed: false };
    return {
      points: arc(centre, radius, 0, 2 * Math.PI, tolerance).slice(1),
      isClosed: true,
      circle: { centre, radius },
    };
  },
  ELLIPSE({ center, majorAxisEndPoint: major, axisRatio, startAngle = 0, endAngle = 0 }: IEllipseEntity, tolerance) {
    const origin = { x: 0, y: 0 };
    const onCircle = arc(origin, 1, startAngle, sweepOf(startAngle, endAngle), tolerance / distance(major, origin));
    const points = onCircle.map(({ x, y }) => ({
      x: center.x + x * major.x - y * axisRatio * major.y,
      y: center.y + x * major.y + y * axisRatio * major.x,
    }));
    return { points, isClosed: false };
  },
};

/** The drawing's curves, with every block put in its place. */
export function curvesOf(entities: IEntity[], blocks: Record<string, IBlock>, metresPerUnit: number): Curve[] {
  const curves: Curve[] = [];
  let steps = 0;

  function draw(entity: IEntity, outer: Transform, outerLayer: string, within: string[]): void {
    if (entity.inPaperSpace || entity.visible === false) return;
    // What a block draws on layer 0 takes the layer of its insert.
    const layer = entity.layer && entity.layer !== '0' ? entity.layer : outerLayer;
    const transform: Transform = isMirrored(entity) ? ({ x, y }) => outer({ x: -x, y }) : outer;
    if (entity.type === 'INSERT') return insert(entity as IInsertEntity, transform, layer, within);
    const [scaleX, scaleY] = [
      { x: 1, y: 0 },
      { x: 0, y: 1 },
    ].map((unit) => distance(transform(unit), transform({ x: 0, y: 0 })));
    const shape = SHAPES[entity.type]?.(entity as never, TOLERANCE / Math.max(scaleX, scaleY));
    if (!shape) return;
    const { points, isClosed, circle } = shape;
    const isRound = circle && Math.abs(scaleX / scaleY - 1) < 1e-3;
    const placed = isRound ? { centre: transform(circle.centre), radius: circle.radius * scaleX } : undefined;
    const onGround = points.map(transform);
    if (
      !onGround.every(({ x, y }) => Math.abs(x) + Math.abs(y) <= LIMITS.coordinate) ||
      (circle && !(circle.radius >= 0))
    )
      throw new InputError(
        `a ${entity.type} on the layer ${quoted(layer)} has no real place or size; correct or remove it.`,
      );
    curves.push({ layer, points: onGround, isClosed, circle: placed });
  }

  function insert(entity: IInsertEntity, outer: Transform, layer: string, within: string[]): void {
    const { name, position, xScale = 1, yScale = 1, rotation = 0, columnSpacing = 0, rowSpacing = 0 } = entity;
    if (!Object.hasOwn(blocks, name))
      throw new InputError(
        `the block ${quoted(String(name))} is used but not defined; export the plan with its blocks.`,
      );
    if (within.includes(name))
      throw new InputError(`the block ${quoted(String(name))} contains itself; explode it and export the plan again.`);
    if (within.length === DEEPEST_BLOCK)
      throw new InputError(
        `blocks lie more than ${DEEPEST_BLOCK} deep in one another; explode them and export the plan again.`,
      );
    const { position: base = { x: 0, y: 0 }, entities: parts = [] } = blocks[name];
    const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
    const columns = entity.columnCount || 1;
    for (let cell = 0; cell < columns * (entity.rowCount || 1); cell++) {
      steps += 1 + parts.length;
      if (steps > MOST_STEPS)
        throw new InputError('its blocks hold too many lines; export only the layers with walls.');
      const transform: Transform = (point) => {
        const x = (point.x - base.x) * xScale + (cell % columns) * columnSpacing;
        const y = (point.y - base.y) * yScale + Math.floor(cell / columns) * rowSpacing;
        return outer({ x: position.x + x * cos - y * sin, y: position.y + x * sin + y * cos });
      };
      for (const part of parts) draw(part, transform, layer, [...within, name]);
    }
  }

  for (const entity of entities) draw(entity, ({ x, y }) => ({ x: x * metresPerUnit, y: y * metresPerUnit }), '0', []);
  return curves;
}

/** CAD programs mirror an entity by turning its plane over. A line's points are in world coordinates all the same. */
function isMirrored(entity: IEntity): boolean {
  const { extrusionDirectionZ, extrusionDirection } = entity as Partial<IArcEntity & IInsertEntity>;
  return entity.type !== 'LINE' && (extrusionDirectionZ ?? extrusionDirection?.z ?? 1) < 0;
}

function polyline(
  { vertices, shape }: Pick<ILwpolylineEntity | IPolylineEntity, 'vertices' | 'shape'>,
  tolerance: number,
): Shape {
  const points = vertices.flatMap((from, i): Point[] => {
    const to = vertices[i + 1] ?? (shape ? vertices[0] : from);
    const { bulge } = from;
    if (!bulge || distance(from, to) === 0) return [from];
    // The bulge is tan(sweep / 4), and the centre lies this many chords to the left of the chord's middle.
    const aside = (1 - bulge * bulge) / (4 * bulge);
    const centre = {
      x: (from.x + to.x) / 2 - aside * (to.y - from.y),
      y: (from.y + to.y) / 2 + aside * (to.x - from.x),
    };
    const start = Math.atan2(from.y - centre.y, from.x - centre.x);
    return arc(centre, distance(centre, from), start, 4 * Math.atan(bulge), tolerance).slice(0, -1);
  });
  return { points, isClosed: Boolean(shape) };
}

function sweepOf(start: number, end: number): number {
  return end > start ? end - start : end - start + 2 * Math.PI;
}

function arc(centre: Point, radius: number, start: number, sweep: number, tolerance: number): Point[] {
  const longest = Math.min(Math.PI / 4, 2 * Math.acos(Math.max(0, 1 - tolerance / radius)));
  const pieces = Math.min(MOST_PIECES, Math.ceil(Math.abs(sweep) / longest) || 1);
  return Array.from({ length: pieces + 1 }, (_, i) => pointAt(centre, radius, start + (sweep * i) / pieces));
}
