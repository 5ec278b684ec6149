import type { z } from 'zod';
import { InputError } from '../input-error.ts';
import {
  type Element,
  ELEMENT_LISTS,
  type ElementList,
  NEAREST_EXIT,
  POPULATION_COLOURS,
  type Scenario,
} from './format.ts';
import { type WrittenScenario, writtenScenario } from './schema.ts';

const LISTS = Object.keys(ELEMENT_LISTS) as ElementList[];

/**
 * Checks the form of a scenario and fills in its defaults, ids and names. A complete one comes back unchanged.
 * Whether it makes sense, its references included, is for `checkScenario` to say: a half-drawn one can be stored.
 */
export function parseScenario(json: unknown): Scenario {
  const result = writtenScenario.safeParse(json, { error: cureFor });
  if (!result.success) throw faultOf(result.error.issues[0]);
  const written = result.data;
  if (written.populations.length === 0) written.populations.push({ name: 'People', settings: {} });
  const taken = givenIds(LISTS.flatMap((list): Partial<Element>[] => written[list]));

  function named<T extends Partial<Element>>(list: ElementList, elements: T[]): (T & Element)[] {
    const word = ELEMENT_LISTS[list];
    const stem = word.replace(' ', '-');
    let number = 1;
    return elements.map(({ id, name, ...rest }) => {
      if (id !== undefined) return { id, name: name ?? id, ...rest } as T & Element;
      while (taken.has(`${stem}-${number}`)) number++;
      const numbered = `${word[0].toUpperCase()}${word.slice(1)} ${number}`;
      return { id: `${stem}-${number++}`, name: name ?? numbered, ...rest } as T & Element;
    });
  }

  return {
    ...written,
    floor: named('floor', written.floor),
    obstacles: named('obstacles', written.obstacles),
    populations: named('populations', written.populations).map((population, i) => ({
      ...population,
      colour: population.colour ?? POPULATION_COLOURS[i % POPULATION_COLOURS.length],
    })),
    agents: named('agents', written.agents),
    fills: named('fills', written.fills),
    sources: named('sources', written.sources),
    exits: named('exits', written.exits),
    waypoints: named('waypoints', written.waypoints),
    waitingAreas: named('waitingAreas', written.waitingAreas),
    paths: named('paths', written.paths),
    routes: named('routes', written.routes),
    events: named('events', written.events),
    roads: named('roads', written.roads),
    crosswalks: named('crosswalks', written.crosswalks),
    lights: named('lights', written.lights),
    inflows: named('inflows', written.inflows),
  };
}

/** `parseScenario` for a scenario that is written in code, where the compiler can check it. */
export function scenarioOf(written: WrittenScenario): Scenario {
  return parseScenario(written);
}

function givenIds(elements: Partial<Element>[]): Set<string> {
  const ids = new Set<string>();
  for (const { id } of elements) {
    if (id === undefined) continue;
    if (id === NEAREST_EXIT) throw new InputError(`The id "${id}" has a meaning of its own; choose another.`);
    if (ids.has(id)) throw new InputError(`Two elements of the scenario have the id "${id}"; give each its own.`);
    ids.add(id);
  }
  return ids;
}

function faultOf({ path, message }: z.core.$ZodIssue): InputError {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  return new InputError(`The scenario is not valid${place ? ` at ${place.slice(1)}` : ''}: ${message}.`);
}

const TYPE_WORDS: Record<string, string> = {
  array: 'a list in [ ]',
  object: 'an object in { }',
  record: 'an object in { }',
  string: 'text in quotes',
  int: 'a whole number',
  boolean: 'true or false',
};

function cureFor(issue: z.core.$ZodRawIssue): string | undefined {
  const oneOf = (values: readonly unknown[]): string => `choose from ${values.join(', ')}`;
  const size = issue.origin === 'array' ? ' items' : issue.origin === 'string' ? ' characters' : '';
  switch (issue.code) {
    case 'invalid_type':
      return `${issue.input === undefined ? 'it is missing; ' : ''}give ${TYPE_WORDS[issue.expected] ?? `a ${issue.expected}`}`;
    case 'unrecognized_keys':
      return `there is no field "${issue.keys[0]}"; check its spelling or remove it`;
    case 'too_small':
      return `give ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${size}`;
    case 'too_big':
      return `give at most ${issue.maximum}${size}`;
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return Array.isArray(issue.options) ? oneOf(issue.options) : 'give a number, true, false or text';
    default:
      return undefined;
  }
}
