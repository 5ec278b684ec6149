import type { Parameters, Settings } from '../parameters.ts';

export const perceptionParameters = {
  step: {
    label: 'Step',
    help: 'The time between two looks, and the length of an action.',
    unit: 's',
    default: 0.4,
    min: 0.1,
    max: 1,
  },
  fieldOfView: {
    label: 'Field of view',
    help: 'How wide a person sees, centred on where they are heading.',
    unit: '°',
    default: 200,
    min: 30,
    max: 360,
  },
  sightRadius: {
    label: 'Sight radius',
    help: 'People and obstacles farther away than this are not seen.',
    unit: 'm',
    default: 4,
    min: 1,
    max: 20,
  },
  rays: {
    label: 'Rays',
    help: 'Directions in one visibility pattern.',
    unit: '',
    default: 32,
    min: 16,
    max: 128,
    whole: true,
    advanced: true,
  },
  bodyRadius: {
    label: 'Body radius',
    help: 'Other people are seen as discs of this radius.',
    unit: 'm',
    default: 0.25,
    min: 0.1,
    max: 0.5,
    advanced: true,
  },
  patterns: {
    label: 'Patterns',
    help: 'Consecutive visibility patterns in one temporal pattern.',
    unit: '',
    default: 5,
    min: 1,
    max: 10,
    whole: true,
    advanced: true,
  },
  coefficients: {
    label: 'DCT coefficients',
    help: 'Low frequencies kept of each visibility pattern.',
    unit: '',
    default: 8,
    min: 1,
    max: 16,
    whole: true,
    advanced: true,
  },
} satisfies Parameters;

export type PerceptionSettings = Settings<typeof perceptionParameters>;
