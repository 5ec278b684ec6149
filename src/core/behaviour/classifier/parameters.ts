import type { Parameters, Settings } from '../../parameters.ts';

export const classifierParameters = {
  features: {
    label: 'Features',
    help: 'With thesis, only its twelve are used; with all, also how far a person walks in step with one other.',
    default: 'all',
    choices: ['all', 'thesis'],
    advanced: true,
  },
  segment: {
    label: 'Segment',
    help: 'The length of track that is classified at a time.',
    unit: 's',
    default: 4,
    min: 1,
    max: 60,
    advanced: true,
  },
  stride: {
    label: 'Stride',
    help: 'From the start of one segment to the start of the next.',
    unit: 's',
    default: 1,
    min: 0.5,
    max: 60,
    advanced: true,
  },
  trees: {
    label: 'Trees',
    help: 'More trees give steadier confidences, and take longer.',
    unit: '',
    default: 100,
    min: 1,
    max: 1000,
    whole: true,
    advanced: true,
  },
  leaf: {
    label: 'Least leaf',
    help: 'The fewest segments in a leaf of a tree; by default those of about three people. It is lowered while some behaviour has few examples.',
    unit: '',
    default: 30,
    min: 1,
    max: 1000,
    whole: true,
    advanced: true,
  },
  seed: {
    label: 'Seed',
    help: 'Decides what each tree draws, and who is tested together.',
    unit: '',
    default: 1,
    min: 0,
    max: 2 ** 31 - 1,
    whole: true,
    advanced: true,
  },
} satisfies Parameters;

export type ClassifierSettings = Settings<typeof classifierParameters>;
