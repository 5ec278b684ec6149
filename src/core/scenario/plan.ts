import { cornersOf } from '../geometry/area.ts';
import { Layout } from '../geometry/layout.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import type { Point } from '../geometry/point.ts';
import { unite } from '../geometry/rings.ts';
import { roadNetworkOf, type RoadPlan } from '../traffic/road-network.ts';
import { offRoad, roadwaysOf } from '../traffic/road-surface.ts';
import type { PlanObstacle, Scenario } from './format.ts';

/** What of a scenario stands in people's way, as plain geometry. */
export interface Plan {
  obstacles: Obstacle[];
  /** The edges of the joined floors: outlines and holes, none crossing another. */
  floor: Point[][];
  /** Ground that walkers go round like an obstacle, though nothing stands there. */
  roadways?: Obstacle[];
  /** Left out when there is nothing to drive on. */
  roads?: RoadPlan;
}

type Ground = Pick<Scenario, 'floor' | 'obstacles'>;

export function planOf(ground: Ground | (Ground & RoadPlan)): Plan {
  return {
    obstacles: ground.obstacles.map(geometryOf),
    floor: unite(ground.floor.map(({ points, holes }) => [points, ...holes])),
    ...('roads' in ground && roadsOf(ground)),
  };
}

function roadsOf({ roads, crosswalks, lights, populations }: RoadPlan): Partial<Plan> {
  const plan = { roads, crosswalks, lights, populations };
  const network = roadNetworkOf(plan);
  return network.links.length > 0 ? { roads: plan, roadways: roadwaysOf(network) } : {};
}

/** Without the obstacles that come and go. */
export function lastingLayout({ obstacles, floor, roadways = [] }: Plan): Layout {
  return new Layout(
    [...obstacles, ...roadways].filter(({ from, until }) => from === undefined && until === undefined),
    floor,
  );
}

/** The plan as a recording keeps it, where the edge of the floor is a wall like any other, but for roads across it. */
export function obstaclesAndEdges({ obstacles, floor, roads }: Plan): Obstacle[] {
  const edges = floor.map((ring) => [...ring, ring[0]]).flatMap((edge) => (roads ? offRoad(edge, roads) : [edge]));
  return [...obstacles, ...edges.map((points): Obstacle => ({ shape: 'wall', points }))];
}

function geometryOf(obstacle: PlanObstacle): Obstacle {
  const { from, until } = obstacle;
  const lifetime = { ...(from !== undefined && { from }), ...(until !== undefined && { until }) };
  if (obstacle.shape === 'rectangle') return { shape: 'polygon', points: cornersOf(obstacle), ...lifetime };
  if (obstacle.shape === 'circle')
    return { shape: 'circle', centre: obstacle.centre, radius: obstacle.radius, ...lifetime };
  if (obstacle.shape === 'wall') return { shape: 'wall', points: obstacle.points, ...lifetime };
  return { shape: 'polygon', points: obstacle.points, ...(obstacle.holes && { holes: obstacle.holes }), ...lifetime };
}
