import { distance, type Point } from '../../geometry/point.ts';
import { endOf, positionAt, SAME_TIME, type Track } from '../../trajectories/recording.ts';
import type { Conduct } from './conduct.ts';

/** Seconds. A follower makes for where the recording has them this much later. */
const LOOK_AHEAD = 2;
/** m/s. Slower than this, a follower stands; and they never hurry more than this to catch up. */
const SLOWEST = 0.1;
const FASTEST = 2.5;

/** Exactly along a recorded stretch without gaps. */
export function keepingTo(stretch: Track): Conduct {
  return {
    aim(_, time, step) {
      const goal = positionAt(stretch, time + step);
      return goal && { manner: 'carried', goal, pace: 0, isBiding: true };
    },
  };
}

/** Simulated along a recorded stretch, at the pace that keeps them on time: Pellegrini et al.'s path following. */
export function following(stretch: Track): Conduct {
  const end = endOf(stretch);
  return {
    aim(position, time, step) {
      if (time + step > end + SAME_TIME) return undefined;
      const seconds = Math.min(LOOK_AHEAD, end - time);
      const goal = positionAt(stretch, time + seconds) as Point;
      const pace = Math.min(FASTEST, distance(position, goal) / seconds);
      return { manner: pace < SLOWEST ? 'stand' : 'walk', goal, pace, isBiding: true };
    },
  };
}
