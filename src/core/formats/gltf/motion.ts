import { type Pose, poseAt } from '../../figures/gait.ts';
import { endOf, positionAt, startOf, stretchesOf, type TimeSpan, type Track } from '../../trajectories/recording.ts';

/** Seconds between the keys of a pose: about ten to a stride. */
export const POSE_STEP = 0.1;

/** What a person does within the exported time. Times count from its start. */
export interface Motion {
  /** The track's own rows, so that the path is exact. */
  path: { time: number; x: number; y: number }[];
  poses: (Pose & { time: number })[];
  /** When they are in the scene. */
  presences: TimeSpan[];
}

export function motionOf(track: Track, { start, end }: TimeSpan): Motion {
  const motion: Motion = { path: [], poses: [], presences: [] };
  for (const stretch of stretchesOf(track)) {
    const [from, until] = [Math.max(start, startOf(stretch)), Math.min(end, endOf(stretch))];
    if (from >= until) continue;
    motion.presences.push({ start: from - start, end: until - start });
    for (const time of [from, ...stretch.t.filter((row) => row > from && row < until), until]) {
      const position = positionAt(stretch, time);
      if (position) motion.path.push({ time: time - start, ...position });
    }
    const steps = Math.ceil((until - from) / POSE_STEP);
    for (let step = 0; step <= steps; step++) {
      const time = Math.min(until, from + step * POSE_STEP);
      const pose = poseAt(track, time);
      if (pose) motion.poses.push({ time: time - start, ...pose });
    }
  }
  return { ...motion, path: distinctKeys(motion.path), poses: distinctKeys(motion.poses) };
}

/** glTF wants times that still rise when they are 32-bit numbers. Of those that fall together, the last is kept. */
export function distinctKeys<Key extends { time: number }>(keys: Key[]): Key[] {
  return keys.filter(({ time }, i) => i === keys.length - 1 || Math.fround(keys[i + 1].time) > Math.fround(time));
}
