import { existsSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';

export type Companions = Partial<Record<'homography' | 'groups' | 'walls' | 'destinations' | 'more', string>>;

/** The files that data sets keep beside their tracks, by their usual names. */
export function companionsOf(path: string): Companions {
  const { dir, name, base } = parse(path);
  const find = (...paths: string[]): string | undefined => paths.find((file) => file !== path && existsSync(file));
  // DUT has "…_ped.csv" and "…_veh.csv", or "…_traj_ped_filtered.csv".
  const otherHalf = base.replace(/_(ped|veh)(?=[_.])/, (_, half) => (half === 'ped' ? '_veh' : '_ped'));
  return {
    homography: find(join(dir, 'H.txt'), join(dirname(dir), 'H.txt')),
    groups: find(join(dir, 'groups.txt')),
    walls: find(join(dir, 'map.xml'), join(dir, `${name}.wkt`)),
    destinations: find(join(dir, 'destinations.txt')),
    more: otherHalf === base ? undefined : find(join(dir, otherHalf)),
  };
}
