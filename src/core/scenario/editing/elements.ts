import { type Element, ELEMENT_LISTS, type ElementList, POPULATION_COLOURS, type Scenario } from '../format.ts';
import { parseScenario } from '../parse.ts';
import type { WrittenScenario } from '../schema.ts';

// Every edit gives a new scenario and leaves the old one as it was. Lists that it does not touch keep their identity.

export type ElementOf<List extends ElementList> = Scenario[List][number];
export type Written<List extends ElementList> = Exclude<NonNullable<WrittenScenario[List]>[number], unknown[]>;

/** An element with the name of the list that holds it. */
export type Listed<List extends ElementList = ElementList> = {
  [Each in List]: { list: Each; element: ElementOf<Each> };
}[List];

export type Change = (scenario: Scenario) => Scenario;

export const LISTS = Object.keys(ELEMENT_LISTS) as ElementList[];

const directories = new WeakMap<Scenario, Map<string, Listed>>();

/** All elements by id. */
export function directoryOf(scenario: Scenario): ReadonlyMap<string, Listed> {
  let directory = directories.get(scenario);
  if (!directory) {
    directories.set(scenario, (directory = new Map()));
    for (const list of LISTS)
      for (const element of scenario[list]) directory.set(element.id, { list, element } as Listed);
  }
  return directory;
}

/** Those of the ids that name something. */
export function elementsNamed(scenario: Scenario, ids: Iterable<string>): Listed[] {
  const directory = directoryOf(scenario);
  return [...ids].flatMap((id) => directory.get(id) ?? []);
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** Gives out ids and names that the scenario does not have, such as `source-3` and "Source 3". */
export function namer(scenario: Scenario): (word: string) => Element {
  const directory = directoryOf(scenario);
  const last = new Map<string, number>();
  return (word) => {
    const stem = word.replace(' ', '-');
    let number = (last.get(word) ?? 0) + 1;
    while (directory.has(`${stem}-${number}`)) number++;
    last.set(word, number);
    return { id: `${stem}-${number}`, name: `${capitalised(word)} ${number}` };
  };
}

export function wordFor({ list, element }: { list: ElementList; element: object }): string {
  return list === 'obstacles' && 'shape' in element && element.shape === 'wall' ? 'wall' : ELEMENT_LISTS[list];
}

/** What is not written takes the format's default. */
export function withElement<List extends ElementList>(
  scenario: Scenario,
  list: List,
  written: Written<List>,
): Scenario {
  const named = { ...namer(scenario)(wordFor({ list, element: written })), ...written };
  return { ...scenario, [list]: [...scenario[list], parseScenario({ [list]: [named] })[list][0]] };
}

/** In the first colour that no other has. */
export function withPopulation(scenario: Scenario, written: Written<'populations'> = {}): Scenario {
  const { populations } = scenario;
  const unused = POPULATION_COLOURS.find((colour) => populations.every((other) => other.colour !== colour));
  const colour = unused ?? POPULATION_COLOURS[populations.length % POPULATION_COLOURS.length];
  return withElement(scenario, 'populations', { colour, ...written });
}

/** Sets the same fields on each of the elements. */
export function withFields(scenario: Scenario, ids: ReadonlySet<string>, fields: object): Scenario {
  return withChanged(scenario, ids, ({ element }) => ({ ...element, ...fields }));
}

/** Each of the elements is replaced by what `change` gives for it: one, several or none. */
export function withChanged(
  scenario: Scenario,
  ids: ReadonlySet<string>,
  change: (listed: Listed) => Element | Element[],
): Scenario {
  const touched = LISTS.filter((list) => scenario[list].some(({ id }) => ids.has(id)));
  const lists = touched.map((list) => [
    list,
    scenario[list].flatMap((element) => (ids.has(element.id) ? change({ list, element } as Listed) : element)),
  ]);
  return touched.length ? { ...scenario, ...Object.fromEntries(lists) } : scenario;
}

/** Also without the routes that need them, and with no mention of them left. The last population stays. */
export function withoutElements(scenario: Scenario, ids: ReadonlySet<string>): Scenario {
  const gone = new Set(ids);
  if (scenario.populations.every(({ id }) => gone.has(id))) gone.delete(scenario.populations[0].id);
  return withoutMentions(
    withChanged(scenario, gone, () => []),
    (id) => gone.has(id),
  );
}

export function withoutMentions(scenario: Scenario, isGone: (id: string) => boolean): Scenario {
  const lacks = (...ids: (string | undefined)[]): boolean => ids.some((id) => id !== undefined && isGone(id));
  const kept = (ids: string[]): string[] => ids.filter((id) => !isGone(id));
  const rehoused = <T extends { population?: string }>(one: T): T =>
    lacks(one.population) ? { ...one, population: undefined } : one;
  // What only applied during an event can never apply again.
  const possible = <T extends { during: string[]; outside: string[] }>(conditions: T[]): T[] =>
    conditions.filter(({ during }) => !lacks(...during)).map((one) => ({ ...one, outside: kept(one.outside) }));
  return {
    ...scenario,
    agents: scenario.agents.map(rehoused),
    fills: scenario.fills.map(rehoused),
    sources: scenario.sources.map((source) => ({ ...rehoused(source), schedule: possible(source.schedule) })),
    inflows: scenario.inflows.map(rehoused),
    exits: scenario.exits.map((exit) => ({ ...exit, closedDuring: kept(exit.closedDuring) })),
    routes: possible(scenario.routes).filter(
      ({ from, to, origin, population }) => !lacks(from, to, origin, population),
    ),
    ...(scenario.recorded && { recorded: rehoused(scenario.recorded) }),
  };
}
