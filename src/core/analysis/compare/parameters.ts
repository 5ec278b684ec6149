import type { Parameters, Settings } from '../../parameters.ts';
import { TRAVEL } from '../replay-figures.ts';

export const compareParameters = {
  people: {
    label: 'People',
    help: 'Whether an id is the same person on both sides. With auto it is, if most who share one enter within 1 m of each other.',
    default: 'auto',
    choices: ['auto', 'same', 'different'],
    advanced: true,
  },
  travel: {
    label: 'Least travel',
    help: 'People who end nearer than this to their start are left out of the figures, distributions and travel times.',
    unit: 'm',
    default: TRAVEL,
    min: 0,
    max: 1000,
    advanced: true,
  },
  cell: {
    label: 'Map cell',
    help: 'The side of a cell of the maps. It grows in a place that would be more than 100 cells across.',
    unit: 'm',
    default: 0.5,
    min: 0.1,
    max: 20,
    advanced: true,
  },
  densityRadius: {
    label: 'Density radius',
    help: 'For speed against density, the others within this distance of a person are counted.',
    unit: 'm',
    default: 1.5,
    min: 0.5,
    max: 5,
    advanced: true,
  },
} satisfies Parameters;

export type CompareSettings = Settings<typeof compareParameters>;
