import { count } from '../facts.ts';
import { InputError, registered } from '../input-error.ts';
import type { Scenario } from './format.ts';
import { scenarioOf } from './parse.ts';
import { crossing, street } from './presets/flows.ts';
import { butterfly, hexagon, text } from './presets/loops.ts';
import { manhattan } from './presets/manhattan.ts';
import { circle, fourOpposing, twoOpposing } from './presets/opposing.ts';
import { crowdsAndPillar, shoppingStreet, twoCrowds } from './presets/paper-crowds.ts';
import { crossroads, mixedModels, twistingHighway, zebraCrossing } from './presets/paper-traffic.ts';
import type { Preset } from './presets/preset.ts';

const MOST_AGENTS = 100_000;

export const presets: Record<string, Preset> = {
  'two-opposing': twoOpposing,
  'four-opposing': fourOpposing,
  circle,
  crossing,
  street,
  hexagon,
  butterfly,
  manhattan,
  text,
  'crowd-1': shoppingStreet,
  'crowd-2': twoCrowds,
  'crowd-3': crowdsAndPillar,
  'traffic-1': twistingHighway,
  'traffic-2': zebraCrossing,
  'traffic-3': crossroads,
  'mixed-models': mixedModels,
};

export interface PresetOptions {
  agents?: number;
  text?: string;
}

export function presetScenario(name: string, options: PresetOptions = {}): Scenario {
  const preset = registered(presets, name, 'preset');
  const { agents = preset.agents } = options;
  if (!Number.isInteger(agents) || agents < 1 || agents > MOST_AGENTS) {
    throw new InputError(`A preset cannot have ${agents} agents; give a whole number from 1 to ${count(MOST_AGENTS)}.`);
  }
  if (options.text !== undefined && preset.text === undefined) {
    throw new InputError(`The preset "${name}" takes no text; leave the text out, or choose the preset "text".`);
  }
  return scenarioOf(preset.write(agents, options.text ?? preset.text ?? ''));
}
