import { distance } from '../../src/core/geometry/point.ts';
import { offsetsFrom } from '../../src/core/traffic/course.ts';
import { sizeOf } from '../../src/core/trajectories/kinds.ts';
import { positionAt, type Recording } from '../../src/core/trajectories/recording.ts';

const EVERY = 0.4;
/** Seconds: the length of the motorway's recording, so that a slower run is not counted for longer. */
const UNTIL = 10;

/** Each vehicle's m/s, and the metres from its front to the back of the next that is in line with it. */
export function followingOf({ tracks }: Recording): { speeds: number[]; gaps: number[] } {
  const [speeds, gaps]: number[][] = [[], []];
  for (let time = 0; time < UNTIL; time += EVERY) {
    const present = tracks.flatMap((track) => {
      const [now, next] = [positionAt(track, time), positionAt(track, time + EVERY)];
      const [first, last] = [0, -1].map((row) => ({ x: track.x.at(row)!, y: track.y.at(row)! }));
      const heading = Math.atan2(last.y - first.y, last.x - first.x);
      return now && next ? [{ ...now, ...sizeOf(track), heading, speed: distance(now, next) / EVERY }] : [];
    });
    for (const own of present) {
      speeds.push(own.speed);
      const ahead = present.flatMap((other) => {
        const { along, aside } = offsetsFrom(own, other);
        return along > 0 && Math.abs(aside) < (own.width + other.width) / 2
          ? along - (own.length + other.length) / 2
          : [];
      });
      if (ahead.length > 0) gaps.push(Math.min(...ahead));
    }
  }
  return { speeds, gaps };
}
