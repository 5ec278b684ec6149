import type { Parameters, Settings } from '../parameters.ts';
import { perceptionParameters } from '../perception/parameters.ts';
import { stateParameter } from '../perception/states.ts';

export const graphParameters = {
  mirror: {
    label: 'Mirror',
    help: 'Also learn from the mirror image. It doubles the examples, but erases a habit of keeping to one side.',
    default: true,
  },
  state: stateParameter,
  ...perceptionParameters,
  margin: {
    label: 'Lead-in and lead-out',
    help: 'In a graph of chosen behaviours, the time kept before and after each tag: the approach and the moving on.',
    unit: 's',
    default: 4,
    min: 0,
    max: 60,
    advanced: true,
  },
  nodeSize: {
    label: 'Node size',
    help: 'Examples grouped into one node, which is the choice of actions that it offers.',
    unit: '',
    default: 16,
    min: 4,
    max: 200,
    whole: true,
    advanced: true,
  },
  speedWeight: {
    label: 'Weight of speed',
    help: 'How much a difference in own speed counts against a difference in view.',
    unit: 's/m',
    default: 0.5,
    min: 0,
    max: 10,
    advanced: true,
  },
  bearingWeight: {
    label: 'Weight of goal',
    help: 'How much a difference in the bearing of the goal counts against a difference in view.',
    unit: '1/rad',
    default: 0.4,
    min: 0,
    max: 10,
    advanced: true,
  },
} satisfies Parameters;

export type GraphSettings = Settings<typeof graphParameters>;
