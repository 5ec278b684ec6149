import type { Recording } from '../../trajectories/recording.ts';

/** The most that a scenario's `groupSizes` can say. */
const LARGEST = 20;

/** The size of each person's party, by id. Those who walk alone are left out. */
export function partySizes({ groups }: Recording): Map<string, number> {
  return new Map(groups.flatMap((ids) => ids.map((id) => [id, Math.min(LARGEST, ids.length)] as const)));
}
