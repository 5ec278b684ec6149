import type { Point } from '../../geometry/point.ts';

/** What someone means to do in this step. */
export interface Aim {
  /**
   * - `walk`: the model takes them toward the goal.
   * - `finish`: the same, and they leave on reaching it.
   * - `stand`: they stay where they are, unless they are jostled.
   * - `carried`: they are at the goal when the step ends, whatever is in the way.
   * - `drive`: the model takes them toward the goal without a route, as it is a point on their lane just ahead.
   */
  manner: 'walk' | 'finish' | 'stand' | 'carried' | 'drive';
  /** A route is planned whenever this is another object than the last. */
  goal: Point;
  /** m/s. NaN leaves it to the model. */
  pace: number;
  /** Only time has to pass for them to get on, so they are not stuck however long they stay. */
  isBiding?: boolean;
}

/** Decides where one person goes, as a model decides how. */
export interface Conduct {
  /** Asked once in each step, from their entry on. Undefined means that they leave, there and then. */
  aim(position: Point, time: number, step: number): Aim | undefined;
}

/** Straight for one goal. */
export function makingFor(goal: Point, pace: number): Conduct {
  const aim: Aim = { manner: 'finish', goal, pace };
  return { aim: () => aim };
}

/** The same conduct, after standing for some seconds from the entry. */
export function delayed(seconds: number, conduct: Conduct): Conduct {
  if (seconds === 0) return conduct;
  let until: number | undefined;
  return {
    aim(position, time, step) {
      until ??= time + seconds - 1e-6;
      return time < until
        ? { manner: 'stand', goal: position, pace: 0, isBiding: true }
        : conduct.aim(position, time, step);
    },
  };
}
