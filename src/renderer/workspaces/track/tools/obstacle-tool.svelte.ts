import { OBSTACLE_COLOUR } from '../../../../core/drawing/ground-overlay.ts';
import { toScreen, type View } from '../../../../core/drawing/pen.ts';
import { paintTag } from '../../../../core/drawing/people-overlay.ts';
import { paintObstacles } from '../../../../core/drawing/plan.ts';
import type { Obstacle } from '../../../../core/geometry/obstacle.ts';
import { distance, type Point } from '../../../../core/geometry/point.ts';
import { InputError } from '../../../../core/input-error.ts';
import type { Handle, Pointer } from '../../../stage/tool.ts';
import type { Tracking } from '../tracking.svelte.ts';
import type { TrackTool } from './track-tool.ts';

/** Screen pixels within which a click is on the last corner again. */
const SAME_CORNER = 6;

/** The points by which an obstacle is drawn and edited. A circle has its centre and a point on its edge. */
function cornersOf(obstacle: Obstacle): Point[] {
  return obstacle.shape === 'circle'
    ? [obstacle.centre, { x: obstacle.centre.x + obstacle.radius, y: obstacle.centre.y }]
    : obstacle.points;
}

function obstacleThrough(shape: Obstacle['shape'], points: Point[]): Obstacle {
  return shape === 'circle'
    ? { shape, centre: points[0], radius: Math.max(1, distance(points[0], points[points.length - 1])) }
    : { shape, points };
}

/** Draws walls, areas and posts on the floor of the frame. */
export class ObstacleTool implements TrackTool {
  readonly cursor = 'crosshair';
  shape = $state<Obstacle['shape']>('wall');
  /** Of the obstacle being drawn. */
  corners = $state.raw<Point[]>([]);
  #dragged = $state.raw<Obstacle[]>();
  readonly #tracking: Tracking;

  constructor(tracking: Tracking) {
    this.#tracking = tracking;
  }

  /** As they are to be drawn, in the middle of a drag too. */
  get obstacles(): Obstacle[] {
    return this.#dragged ?? this.#tracking.video.obstacles;
  }

  get hint(): string {
    if (this.shape === 'circle')
      return this.corners.length
        ? 'Click its edge. Escape cancels.'
        : 'Click the centre of a post, where it meets the floor.';
    return this.corners.length
      ? 'Click the next corner, or the last one again to finish. Escape cancels.'
      : 'Click the corners where the obstacle meets the floor. Drag a corner to move it.';
  }

  get handles(): Handle[] {
    if (this.corners.length) return [];
    return this.obstacles.flatMap((obstacle, index) =>
      cornersOf(obstacle).map((position, corner) => this.#handle(position, index, corner)),
    );
  }

  click = ({ x, y, pixel }: Pointer): void => {
    const last = this.corners.at(-1);
    if (last && distance(last, { x, y }) < SAME_CORNER * pixel) return this.#finish();
    this.corners = [...this.corners, { x, y }];
    if (this.shape === 'circle' && last) this.#finish();
  };

  paint = (pen: CanvasRenderingContext2D, view: View): void => {
    const { cursor } = this.#tracking;
    if (this.corners.length)
      paintObstacles(
        pen,
        view,
        [obstacleThrough(this.shape, cursor ? [...this.corners, cursor] : this.corners)],
        OBSTACLE_COLOUR,
      );
    this.obstacles.forEach((obstacle, index) => {
      const { x, y } = toScreen(view, cornersOf(obstacle)[0]);
      paintTag(pen, String(index + 1), { x: x + 8, y: y - 6 }, OBSTACLE_COLOUR);
    });
  };

  #finish(): void {
    const { video } = this.#tracking;
    const least = this.shape === 'polygon' ? 3 : 2;
    if (this.corners.length < least)
      throw new InputError(`This obstacle needs ${least} points; click another, or press Escape.`);
    video.commit('add an obstacle', { obstacles: [...video.obstacles, obstacleThrough(this.shape, this.corners)] });
    this.corners = [];
  }

  #handle(position: Point, index: number, corner: number): Handle {
    const { video } = this.#tracking;
    const moved = ({ x, y }: Point): Obstacle[] => {
      const obstacle = video.obstacles[index];
      const isCentre = obstacle.shape === 'circle' && corner === 0;
      return video.obstacles.with(
        index,
        isCentre
          ? { ...obstacle, centre: { x, y } }
          : obstacleThrough(obstacle.shape, cornersOf(obstacle).with(corner, { x, y })),
      );
    };
    return {
      id: `${index} ${corner}`,
      position,
      colour: OBSTACLE_COLOUR,
      drag: () => ({
        move: (pointer) => (this.#dragged = moved(pointer)),
        cancel: () => (this.#dragged = undefined),
        end: (pointer) => {
          this.#dragged = undefined;
          video.commit('move an obstacle', { obstacles: moved(pointer) });
        },
      }),
    };
  }
}
