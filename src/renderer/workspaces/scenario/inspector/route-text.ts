import { directoryOf } from '../../../../core/scenario/editing/elements.ts';
import { NEAREST_EXIT, type Route, type Scenario } from '../../../../core/scenario/format.ts';

function nameIn(scenario: Scenario, id: string): string {
  return id === NEAREST_EXIT ? 'the nearest exit' : (directoryOf(scenario).get(id)?.element.name ?? id);
}

export function routeTitle(scenario: Scenario, { from, to }: Route): string {
  return `${nameIn(scenario, from)} → ${nameIn(scenario, to)}`;
}

/** Empty for a route that is always open to everyone. */
export function routeConditions(scenario: Scenario, { population, origin, during, outside }: Route): string {
  const phrases = (word: string, ...ids: (string | undefined)[]): string[] =>
    ids.flatMap((id) => (id === undefined ? [] : [`${word} ${nameIn(scenario, id)}`]));
  const all = [
    ...phrases('for', population),
    ...phrases('from', origin),
    ...phrases('during', ...during),
    ...phrases('outside', ...outside),
  ];
  return all.length ? `Only ${all.join(', ')}` : '';
}
