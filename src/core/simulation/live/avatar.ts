import { magnitude, type Point } from '../../geometry/point.ts';
import { headingAfter } from '../../perception/heading.ts';
import type { Aim, Conduct } from '../conduct/conduct.ts';
import type { Crowd } from '../crowd.ts';

/** m/s on foot and in a vehicle. A faster change of position is a jump, which tells nothing of where it goes next. */
const FASTEST = { walker: 12, vehicle: 70 };

/** What a client says of its avatar. */
export interface Pose {
  /** Where it is now. */
  position?: Point;
  /** m/s. It goes on so until the next pose. Left out, it stays, and others judge its speed by its change of position. */
  velocity?: Point;
  /** Radians. Left out, it faces the way it moves. */
  heading?: number;
}

/** Someone whom a client moves. The crowd sees them like anyone else, and nothing moves them aside. */
export class Avatar implements Conduct {
  private readonly crowd: Crowd;
  private readonly agent: number;
  private pose: Pose = {};
  /** Where it was when the last step began. */
  private before: Point;
  private apparent: Point = { x: 0, y: 0 };

  constructor(crowd: Crowd, agent: number, position: Point) {
    this.crowd = crowd;
    this.agent = agent;
    this.before = position;
  }

  take(pose: Pose): void {
    this.pose = pose;
    if (pose.position) this.crowd.place(this.agent, pose.position);
    this.show();
  }

  aim(position: Point, _time: number, step: number): Aim {
    const { velocity = { x: 0, y: 0 } } = this.pose;
    const change = { x: (position.x - this.before.x) / step, y: (position.y - this.before.y) / step };
    const isJump = magnitude(change.x, change.y) > FASTEST[this.crowd.length[this.agent] > 0 ? 'vehicle' : 'walker'];
    this.apparent = isJump ? velocity : change;
    this.before = position;
    const { x, y } = this.show();
    const goal = { x: position.x + step * velocity.x, y: position.y + step * velocity.y };
    return { manner: 'carried', goal, pace: magnitude(x, y), isBiding: true };
  }

  /** Writes its velocity and heading into the crowd, where a step leaves those of its own move. Gives the velocity. */
  show(): Point {
    const { crowd, agent } = this;
    const { velocity = this.apparent, heading } = this.pose;
    crowd.velocityX[agent] = velocity.x;
    crowd.velocityY[agent] = velocity.y;
    crowd.facing[agent] = heading ?? headingAfter(crowd.facing[agent], velocity.x, velocity.y);
    // Models tell from a waypoint which way someone means to go.
    crowd.waypointX[agent] = crowd.x[agent] + velocity.x;
    crowd.waypointY[agent] = crowd.y[agent] + velocity.y;
    return velocity;
  }
}
