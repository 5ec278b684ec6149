import type { Parameters } from '../parameters.ts';

export const outlierParameters = {
  segment: {
    label: 'Segment length',
    unit: 's',
    default: 4,
    min: 0.8,
    max: 60,
    help: 'How much of a path is judged at once.',
  },
  stride: {
    label: 'Stride',
    unit: 's',
    default: 0.8,
    min: 0.4,
    max: 60,
    advanced: true,
    help: 'Time from the start of one segment to the start of the next.',
  },
  k: {
    label: 'Neighbours',
    unit: '',
    default: 10,
    min: 1,
    max: 200,
    whole: true,
    advanced: true,
    help: 'How many of the most alike reference segments each one is compared with.',
  },
} satisfies Parameters;
