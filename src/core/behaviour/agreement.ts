import { decimal } from '../formats/lines.ts';
import { csvCell, csvLines } from '../formats/spreadsheet.ts';
import { InputError } from '../input-error.ts';
import type { Presence } from './presence.ts';
import { overlapOf, secondsIn, unionOf } from './spans.ts';
import type { Behaviour, Tag } from './tag.ts';

export interface Kappa {
  /** The share of the time for which the two agree, from 0 to 1. */
  observed: number;
  /** Cohen's. NaN where both say one and the same thing throughout, so that chance alone would agree. */
  kappa: number;
}

export interface Agreement {
  /** Those whom both sets tag, and the seconds for which they are seen. */
  people: number;
  seconds: number;
  /** A category is the set of behaviours that hold at once, which may be empty. */
  overall: Kappa;
  /** Each as present or absent. Those that neither uses are left out. */
  behaviours: (Kappa & { behaviour: string })[];
}

/** A stretch of one person's time through which neither set changes. */
interface Spell {
  seconds: number;
  said: [first: string[], second: string[]];
}

/** Agreement moment by moment, weighted by time, so that no interval of sampling has to be chosen. */
export function agreementOf(
  first: readonly Tag[],
  second: readonly Tag[],
  behaviours: readonly Behaviour[],
  presence: Presence,
): Agreement {
  const [ones, others] = [first, second].map((tags) => Map.groupBy(tags, ({ person }) => person));
  const people = [...ones.keys()].filter((person) => others.has(person));
  const spells = people.flatMap((person) => {
    const seen = unionOf(presence.get(person) ?? []);
    const both = [ones, others].map((tags) => tags.get(person) ?? []);
    const cuts = [...new Set([...seen, ...both.flat()].flatMap(({ start, end }) => [start, end]))].sort(
      (a, b) => a - b,
    );
    return cuts.slice(1).map((end, index): Spell => {
      const start = cuts[index];
      const saidBy = (tags: Tag[]): string[] =>
        [...new Set(tags.filter((tag) => tag.start <= start && tag.end >= end).map((tag) => tag.behaviour))].sort();
      return { seconds: secondsIn(overlapOf([{ start, end }], seen)), said: [saidBy(both[0]), saidBy(both[1])] };
    });
  });
  const seconds = spells.reduce((sum, spell) => sum + spell.seconds, 0);
  if (seconds === 0)
    throw new InputError('Nobody is tagged in both sets, so there is nothing to compare; tag the same people in each.');
  return {
    people: people.length,
    seconds,
    overall: kappaOf(spells, seconds, (said) => said.join('\n')),
    behaviours: behaviours
      .filter(({ name }) => spells.some(({ said }) => said.flat().includes(name)))
      .map(({ name }) => ({ behaviour: name, ...kappaOf(spells, seconds, (said) => said.includes(name)) })),
  };
}

function kappaOf(spells: Spell[], total: number, categoryOf: (said: string[]) => unknown): Kappa {
  const shares = [new Map<unknown, number>(), new Map<unknown, number>()];
  let observed = 0;
  for (const { seconds, said } of spells) {
    const categories = said.map(categoryOf);
    categories.forEach((category, who) =>
      shares[who].set(category, (shares[who].get(category) ?? 0) + seconds / total),
    );
    if (categories[0] === categories[1]) observed += seconds / total;
  }
  const chance = [...shares[0]].reduce((sum, [category, share]) => sum + share * (shares[1].get(category) ?? 0), 0);
  return { observed, kappa: 1 - chance > 1e-9 ? (observed - chance) / (1 - chance) : NaN };
}

/** The row without a behaviour is the overall one. */
export function agreementCsv({ overall, behaviours }: Agreement): string {
  const lines = [...behaviours, { behaviour: '', ...overall }].map(({ behaviour, observed, kappa }) => [
    behaviour ? 'behaviour' : 'overall',
    csvCell(behaviour),
    decimal(observed, 4),
    Number.isNaN(kappa) ? '' : decimal(kappa, 4),
  ]);
  return csvLines([['scope', 'behaviour', 'agreement', 'kappa'], ...lines]);
}
