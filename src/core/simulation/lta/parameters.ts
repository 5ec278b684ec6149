import type { NumberParameter, Parameters, Settings } from '../../parameters.ts';

function advanced(label: string, help: string, unit: string, usual: number, min: number, max: number): NumberParameter {
  return { label, help, unit, default: usual, min, max, advanced: true };
}

/** Those that a fit sets. The defaults are the published ones of 2009, where there are such. */
export const fittedParameters = {
  spaceAhead: {
    label: 'Space ahead',
    help: 'How near, along the way, someone may pass before it matters (σ; the paper’s λI,1 is 1 / 2σ²).',
    unit: 'm',
    default: 0.361,
    min: 0.15,
    max: 2,
  },
  spaceAside: {
    label: 'Space aside',
    help: 'The same across the way (λI,2).',
    unit: 'm',
    default: 0.361,
    min: 0.15,
    max: 2,
  },
  groupAhead: {
    label: 'Group pull ahead',
    help: 'The cost of a companion’s being ahead or behind (λG,1).',
    unit: '1/m²',
    default: 1,
    min: 0,
    max: 10,
  },
  groupAside: {
    label: 'Group pull aside',
    help: 'The cost of a companion’s being off to the side (λG,2).',
    unit: '1/m²',
    default: 0.3,
    min: 0,
    max: 10,
  },
  attention: advanced('Range of attention', 'The distance over which others cease to matter (σw).', 'm', 2.088, 0.5, 5),
  focus: advanced('Focus', 'How much more those straight ahead matter than those at the side (β).', '', 1.462, 0.1, 10),
  speedWeight: advanced('Weight of speed', 'The cost of leaving one’s pace (λS).', 's²/m²', 2.33, 0.1, 50),
  goalWeight: advanced('Weight of goal', 'The cost of heading off the way (λD).', '', 2.073, 0.03, 50),
  inertia: advanced('Inertia', 'The share of the old velocity that is left after 0.4 s (α).', '', 0.73, 0, 0.95),
  horizon: advanced('Horizon', 'How far ahead the nearest approach is looked for (T).', 's', 3, 0.5, 10),
} satisfies Parameters;

export const ltaParameters = {
  ...fittedParameters,
  step: advanced('Step', 'The time between two choices of velocity.', 's', 0.4, 0.05, 1),
} satisfies Parameters;

export type LtaSettings = Settings<typeof ltaParameters>;
