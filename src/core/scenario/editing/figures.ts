import { type Area, Zone } from '../../geometry/area.ts';
import { type Bounds, emptyBounds, extendBounds, type Point } from '../../geometry/point.ts';
import { halfWidthOf } from '../../traffic/meetings.ts';
import type { Element, ElementList, Floor, PlanObstacle, Region, Scenario } from '../format.ts';
import { planOf } from '../plan.ts';
import { directoryOf, type ElementOf, type Listed, withChanged } from './elements.ts';
import { withRoadside } from './roadside.ts';
import { linesOf, type Motion, movedPoint, movedShape, ringsOf, type Shape, type ShapeOf } from './shapes.ts';

/** How the elements of one list keep their shape. */
interface Figure<T> {
  read(element: T): Shape;
  write(element: T, shape: Shape): T;
}

const region = {
  read: ({ area }: Region): Shape => area,
  write: <T extends Region>(element: T, shape: Shape): T => ({ ...element, area: shape as Area }),
};

const roadside = {
  read: ({ position }: { position: Point }): Shape => ({ shape: 'marks', points: [position] }),
  write: <T extends { position: Point }>(element: T, shape: Shape): T => ({
    ...element,
    position: (shape as ShapeOf<'marks'>).points[0],
  }),
};

const FIGURES: { [List in ElementList]?: Figure<ElementOf<List>> } = {
  floor: {
    read: ({ points, holes }) => ({ shape: 'polygon', points, holes }),
    write(floor, shape) {
      const [points, ...holes] = ringsOf(shape);
      return { ...floor, points, holes };
    },
  },
  obstacles: {
    read: (obstacle) => obstacle,
    write: ({ id, name, from, until }, shape) => ({ ...shape, id, name, from, until }) as PlanObstacle,
  },
  agents: {
    read: ({ position, goal }) => ({ shape: 'marks', points: goal ? [position, goal] : [position] }),
    write(agent, shape) {
      const [position, goal] = (shape as ShapeOf<'marks'>).points;
      return { ...agent, position, goal };
    },
  },
  paths: {
    read: ({ points, loop }) => ({ shape: loop ? 'loop' : 'wall', points }),
    write: (path, shape) => ({ ...path, points: (shape as ShapeOf<'wall'>).points }),
  },
  roads: {
    read: ({ points }) => ({ shape: 'wall', points }),
    write: (road, shape) => ({ ...road, points: (shape as ShapeOf<'wall'>).points }),
  },
  crosswalks: roadside,
  lights: roadside,
  inflows: roadside,
  fills: region,
  sources: region,
  exits: region,
  waypoints: region,
  waitingAreas: region,
};

const figureOf = (list: ElementList): Figure<Element> | undefined => FIGURES[list];

/** Undefined for what has no place on the plan: populations, routes and events. */
export function shapeOf({ list, element }: Listed): Shape | undefined {
  return figureOf(list)?.read(element);
}

export function reshaped({ list, element }: Listed, shape: Shape): Element {
  return figureOf(list)?.write(element, shape) ?? element;
}

export function withShape(scenario: Scenario, id: string, shape: Shape): Scenario {
  return withChanged(scenario, new Set([id]), (listed) => reshaped(listed, shape));
}

/** A density moves with its area, and an entry velocity turns with its agent. */
export function movedElement(listed: Listed, motion: Motion): Element {
  const { element } = listed;
  const shape = shapeOf(listed);
  if (!shape) return element;
  const density = 'density' in element ? element.density : undefined;
  return {
    ...reshaped(listed, movedShape(shape, motion)),
    ...(density && { density: { ...density, points: density.points.map((point) => movedPoint(point, motion)) } }),
    ...('velocity' in element && motion.turn && { velocity: movedPoint(element.velocity, { turn: motion.turn }) }),
  };
}

export function withMoved(scenario: Scenario, ids: ReadonlySet<string>, motion: Motion): Scenario {
  return withChanged(scenario, withRoadside(scenario, ids), (listed) => movedElement(listed, motion));
}

export function boundsOfElements(elements: Iterable<Listed>): Bounds {
  const bounds = emptyBounds();
  for (const listed of elements) {
    const shape = shapeOf(listed);
    const margin = listed.list === 'roads' ? halfWidthOf(listed.element) : shape?.shape === 'stroke' ? shape.radius : 0;
    for (const line of shape ? linesOf(shape) : []) {
      for (const { x, y } of line) {
        extendBounds(bounds, x - margin, y - margin);
        extendBounds(bounds, x + margin, y + margin);
      }
    }
  }
  return bounds;
}

export function boundsOfScenario(scenario: Scenario): Bounds {
  return boundsOfElements(directoryOf(scenario).values());
}

/** The edges of the joined floors. */
export function floorOf(floor: Floor[]): Point[][] {
  return planOf({ floor, obstacles: [] }).floor;
}

export function middleOf({ minX, minY, maxX, maxY }: Bounds): Point {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

/** Where an element's name stands, and its routes meet it. */
export function anchorOf(listed: Listed): Point | undefined {
  if ('area' in listed.element) return new Zone(listed.element.area).centre;
  const shape = shapeOf(listed);
  return shape && linesOf(shape)[0][0];
}
