import type { Parameters, Settings } from '../../parameters.ts';

export const pagParameters = {
  companions: {
    label: 'Companions',
    help: 'People who enter side by side and are bound for the same place keep together.',
    default: true,
  },
  personalSpace: {
    label: 'Personal space',
    help: 'Actions that would bring two centres nearer than this are avoided.',
    unit: 'm',
    default: 0.45,
    min: 0.3,
    max: 1.2,
  },
  examplePace: {
    label: 'Pace of the examples',
    help: 'How far an agent’s pace is that of the examples (1) rather than their own entry speed (0).',
    unit: '',
    default: 0.1,
    min: 0,
    max: 1,
  },
  longestHalt: {
    label: 'Longest halt',
    help: 'People stop to wait or talk as often and as long as those in the examples, up to this. With 0 they never do.',
    unit: 's',
    default: 120,
    min: 0,
    max: 3600,
  },
  patience: {
    label: 'Patience',
    help: 'The longest that an agent dawdles, outside a halt, because the person whose steps they follow did.',
    unit: 's',
    default: 8,
    min: 0,
    max: 30,
    advanced: true,
  },
  companionGap: {
    label: 'Gap between companions',
    help: 'From centre to centre, side by side.',
    unit: 'm',
    default: 0.65,
    min: 0.4,
    max: 2,
    advanced: true,
  },
  variety: {
    label: 'Variety',
    help: 'The most that chance adds to the cost of an edge. More makes runs differ more from seed to seed.',
    unit: '',
    default: 0.08,
    min: 0,
    max: 0.5,
    advanced: true,
  },
  jumpDistance: {
    label: 'Jump distance',
    help: 'An agent whose state is this far from their example’s enters the graph afresh. With 0 they always do.',
    unit: '',
    default: 0.3,
    min: 0,
    max: 5,
    advanced: true,
  },
} satisfies Parameters;

export type PagSettings = Settings<typeof pagParameters>;
