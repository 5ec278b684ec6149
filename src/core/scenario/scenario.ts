import type { Obstacle } from '../geometry/obstacle.ts';
import type { Point } from '../geometry/point.ts';

/** One person to simulate, in seconds and metres. */
export interface Agent {
  id: string;
  /** When, where and how fast they enter. */
  time: number;
  position: Point;
  velocity: Point;
  goal: Point;
}

/** Everything that a simulation is told of a scene. Plain JSON. */
export interface Scenario {
  /** Outer rings of the walkable area; its holes are polygon obstacles. Without it, the ground has no edge. */
  floor?: Point[][];
  obstacles: Obstacle[];
  agents: Agent[];
}
