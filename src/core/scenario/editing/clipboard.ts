import type { Point } from '../../geometry/point.ts';
import { NEAREST_EXIT, type Scenario } from '../format.ts';
import { directoryOf, elementsNamed, type Listed, LISTS, namer, withoutMentions, wordFor } from './elements.ts';
import { movedElement } from './figures.ts';
import { withRoadside, withVehiclesForInflows } from './roadside.ts';

/** The elements with the routes that start from them, and what is on the roads among them. */
export function copied(scenario: Scenario, ids: ReadonlySet<string>): Listed[] {
  const routes = scenario.routes.filter(({ from }) => ids.has(from)).map(({ id }) => id);
  return elementsNamed(scenario, new Set([...withRoadside(scenario, ids), ...routes]));
}

/**
 * Adds copies under new ids. They refer to each other where the originals did, and otherwise to what the originals
 * referred to, if this scenario has it. Copied companions make a party of their own.
 */
export function withPasted(scenario: Scenario, clip: readonly Listed[], shift: Point): Scenario {
  const nameFor = namer(scenario);
  const names = new Map(clip.map((listed) => [listed.element.id, nameFor(wordFor(listed))]));
  const parties = new Map<string, string>();
  const nextParty = partyNamer(scenario);
  const renamed = (id: string): string => names.get(id)?.id ?? id;

  function relinked(value: object): object {
    const fields = Object.entries(value).map(([key, field]) => {
      if (['from', 'to', 'origin', 'population'].includes(key) && typeof field === 'string')
        return [key, renamed(field)];
      if (['during', 'outside', 'closedDuring'].includes(key)) return [key, field.map(renamed)];
      if (key === 'schedule') return [key, field.map(relinked)];
      if (key !== 'party' || field === undefined) return [key, field];
      if (!parties.has(field)) parties.set(field, nextParty());
      return [key, parties.get(field)];
    });
    return Object.fromEntries(fields);
  }

  const lists = LISTS.map((list) => {
    const copies = clip
      .filter((listed) => listed.list === list)
      .map((listed) => ({ ...relinked(movedElement(listed, { shift })), ...names.get(listed.element.id) }));
    return [list, copies.length ? [...scenario[list], ...copies] : scenario[list]];
  });
  const pasted: Scenario = { ...scenario, ...Object.fromEntries(lists) };
  const directory = directoryOf(pasted);
  return withVehiclesForInflows(withoutMentions(pasted, (id) => id !== NEAREST_EXIT && !directory.has(id)));
}

export type Ground = Pick<Scenario, 'floor' | 'obstacles'>;

/** With the floor and obstacles of a plan, beside its own or in their place. */
export function withGround(scenario: Scenario, { floor, obstacles }: Ground, keepsOwn: boolean): Scenario {
  const clip = [
    ...floor.map((element): Listed => ({ list: 'floor', element })),
    ...obstacles.map((element): Listed => ({ list: 'obstacles', element })),
  ];
  return withPasted(keepsOwn ? scenario : { ...scenario, floor: [], obstacles: [] }, clip, { x: 0, y: 0 });
}

/** Gives out labels that no party has. */
export function partyNamer({ agents }: Scenario): () => string {
  const taken = new Set(agents.map(({ party }) => party));
  let number = 0;
  return () => {
    while (taken.has(`Party ${++number}`));
    return `Party ${number}`;
  };
}
