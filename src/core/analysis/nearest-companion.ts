import { magnitude } from '../geometry/point.ts';
import { positionAt, type Recording, type Track } from '../trajectories/recording.ts';
import type { Motion } from './motion.ts';

/** A companion's position and velocity less the person's own, at the start of a step: metres and m/s. */
export type Offset = Record<'x' | 'y' | 'vx' | 'vy', number>;

/** Gives the function that finds the nearest member of someone's group, if any is in view through step i. */
export function companionFinder({
  tracks,
  groups,
}: Pick<Recording, 'tracks' | 'groups'>): (motion: Motion, i: number) => Offset | undefined {
  const trackOf = new Map(tracks.map((track) => [track.id, track]));
  const companions = new Map<string, Track[]>();
  for (const group of groups) {
    const members = group.flatMap((id) => trackOf.get(id) ?? []);
    for (const id of group)
      companions.set(id, [...(companions.get(id) ?? []), ...members.filter((one) => one.id !== id)]);
  }
  return ({ track, start, step, x, y, vx, vy }, i) => {
    let nearest: Offset | undefined;
    for (const other of companions.get(tracks[track].id) ?? []) {
      const [from, to] = [positionAt(other, start + i * step), positionAt(other, start + (i + 1) * step)];
      if (!from || !to || (nearest && magnitude(from.x - x[i], from.y - y[i]) >= magnitude(nearest.x, nearest.y)))
        continue;
      nearest = {
        x: from.x - x[i],
        y: from.y - y[i],
        vx: (to.x - from.x) / step - vx[i],
        vy: (to.y - from.y) / step - vy[i],
      };
    }
    return nearest;
  };
}
