import { idOrder } from '../../trajectories/recording.ts';
import type { GroupSettings } from './detect.ts';

/** Where a recording's groups come from, and what the user has corrected. */
export interface Grouping {
  /** If present, groups are detected with these, even where the recording came with a list. */
  settings?: GroupSettings;
  /** From a file that was read later. It stands in place of the recording's own list. */
  listed?: string[][];
  /** Each is exactly one group, or one person who is alone, whatever is listed or detected. */
  fixed: string[][];
}

export const NO_GROUPING: Grouping = { fixed: [] };

function without(groups: readonly string[][], ids: readonly string[]): string[][] {
  const gone = new Set(ids);
  return groups.map((group) => group.filter((id) => !gone.has(id))).filter(({ length }) => length > 0);
}

/** Of people who exist, in order of id, so that the same groups are always the same list. */
export function correctedGroups(
  found: readonly string[][],
  fixed: readonly string[][],
  people: { has(id: string): boolean },
): string[][] {
  return [...without(found, fixed.flat()), ...fixed]
    .map((group) => group.filter((id) => people.has(id)).sort(idOrder))
    .filter(({ length }) => length > 1)
    .sort((a, b) => idOrder(a[0], b[0]));
}

/** The people, and everyone who is in a group with one of them. */
export function withCompanions(groups: readonly string[][], ids: readonly string[]): string[] {
  const chosen = new Set(ids);
  return [...new Set([...ids, ...groups.filter((group) => group.some((id) => chosen.has(id))).flat()])];
}

function alone(fixed: string[][], ids: string[]): string[][] {
  return [...without(fixed, ids), ...ids.map((id) => [id])];
}

/** Each gives what is fixed afterwards. `groups` are the present ones. */
export const CORRECTIONS = {
  join(fixed, ids, groups) {
    const members = withCompanions(groups, ids);
    return [...without(fixed, members), members];
  },
  remove: alone,
  dissolve: (fixed, ids, groups) => alone(fixed, withCompanions(groups, ids)),
  forget: () => [],
} satisfies Record<string, (fixed: string[][], ids: string[], groups: string[][]) => string[][]>;

export type Correction = keyof typeof CORRECTIONS;
