import type { Parameters, Settings } from '../../parameters.ts';

export const knnParameters = {
  k: {
    label: 'Nearest examples, k',
    help: 'The examples that are fetched and weighed for each step. More avoid others better, and take longer.',
    unit: '',
    default: 20,
    min: 1,
    max: 500,
    whole: true,
  },
  form: {
    label: 'Form',
    help: 'Full searches by what is seen at every step. Partial does so only with something in view, and otherwise by the last steps.',
    default: 'partial',
    choices: ['partial', 'full'],
  },
  personalSpace: {
    label: 'Personal space',
    help: 'Examples that would bring two centres nearer than this are passed over. With 0, perception alone avoids others.',
    unit: 'm',
    default: 0.5,
    min: 0,
    max: 1.2,
    advanced: true,
  },
  turnRate: {
    label: 'Turn to the goal',
    help: 'How fast an agent who is off course may turn back, on top of the action.',
    unit: '°/s',
    default: 45,
    min: 0,
    max: 360,
    advanced: true,
  },
} satisfies Parameters;

export type KnnSettings = Settings<typeof knnParameters>;
