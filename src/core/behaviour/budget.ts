import { decimal } from '../formats/lines.ts';
import { csvCell, csvLines } from '../formats/spreadsheet.ts';
import type { Presence } from './presence.ts';
import { overlapOf, secondsIn, unionOf } from './spans.ts';
import type { Behaviour, Tag } from './tag.ts';

export interface BudgetRow {
  behaviour: string;
  people: number;
  /** Unbroken spells: tags of one person that overlap or touch are one. */
  bouts: number;
  /** Summed over people, while they are seen. */
  seconds: number;
  /** Of all the time for which people are seen, from 0 to 1. */
  share: number;
}

export interface Budget {
  rows: BudgetRow[];
  /** Seconds, summed over people. */
  seen: number;
  untagged: number;
}

/** How those in `presence` spend their time. Behaviours may overlap, so the shares can sum to more than 1. */
export function timeBudget(tags: readonly Tag[], behaviours: readonly Behaviour[], presence: Presence): Budget {
  const seen = secondsIn([...presence.values()].flat());
  const measure = (some: Tag[]): Pick<BudgetRow, 'people' | 'bouts' | 'seconds'> => {
    const total = { people: 0, bouts: 0, seconds: 0 };
    for (const [person, own] of Map.groupBy(some, (tag) => tag.person)) {
      const bouts = unionOf(own);
      total.people++;
      total.bouts += bouts.length;
      total.seconds += secondsIn(overlapOf(bouts, presence.get(person) ?? []));
    }
    return total;
  };
  const counted = tags.filter(({ person }) => presence.has(person));
  const rows = behaviours.map(({ name }) => {
    const total = measure(counted.filter(({ behaviour }) => behaviour === name));
    return { behaviour: name, ...total, share: seen > 0 ? total.seconds / seen : 0 };
  });
  return { rows, seen, untagged: Math.max(0, seen - measure(counted).seconds) };
}

export function budgetCsv({ rows }: Budget): string {
  const lines = rows.map(({ behaviour, people, bouts, seconds, share }) => [
    csvCell(behaviour),
    people,
    bouts,
    decimal(seconds, 3),
    bouts ? decimal(seconds / bouts, 3) : '',
    decimal(share, 4),
  ]);
  return csvLines([['behaviour', 'people', 'bouts', 'seconds', 'mean_bout_seconds', 'share'], ...lines]);
}
