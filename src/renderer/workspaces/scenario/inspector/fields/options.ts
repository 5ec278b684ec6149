import { ROUTE_ENDS } from '../../../../../core/scenario/editing/routing.ts';
import { type ElementList, NEAREST_EXIT, type Scenario } from '../../../../../core/scenario/format.ts';

type Option = readonly [value: string, text: string];

/** A choice that no longer exists is listed as missing, so that the field does not seem to hold another. */
export function withChosen(options: Option[], chosen: string | undefined): Option[] {
  const isMissing = chosen !== undefined && options.every(([value]) => value !== chosen);
  return isMissing ? [...options, [chosen, `${chosen} (missing)`]] : options;
}

export function elementOptions(scenario: Scenario, lists: readonly ElementList[], chosen?: string): Option[] {
  return withChosen(
    lists.flatMap((list) => scenario[list].map(({ id, name }): Option => [id, name])),
    chosen,
  );
}

export function destinationOptions(scenario: Scenario, chosen?: string): Option[] {
  const nearest: Option[] = scenario.exits.length ? [[NEAREST_EXIT, 'The nearest exit']] : [];
  return withChosen([...elementOptions(scenario, ROUTE_ENDS), ...nearest], chosen);
}
