import type { Parameters, Settings } from '../../parameters.ts';

export const learningParameters = {
  regionSize: {
    label: 'Region size',
    help: 'The most that a region measures across. Larger regions make a simpler scenario, and blur the lanes.',
    unit: 'm',
    default: 3,
    min: 0.5,
    max: 50,
  },
  groups: {
    label: 'People come in groups',
    help: "Takes the sizes of the recording's groups, as the Tag workspace has them.",
    default: true,
  },
  cornerCost: {
    label: 'Corner cost',
    help: 'κ: the squared error, summed over 0.4 s samples, that a corner must save. Lower keeps more turns and stops.',
    unit: 'm²',
    default: 2,
    min: 0.01,
    max: 1000,
    advanced: true,
  },
  standingSpeed: {
    label: 'Standing below',
    help: 'A leg that is slower than this counts as a stop.',
    unit: 'm/s',
    default: 0.35,
    min: 0.05,
    max: 2,
    advanced: true,
  },
  spread: {
    label: 'Kernel width',
    help: 'The standard deviation of the kernel from which positions in a region are drawn.',
    unit: 'm',
    default: 0.2,
    min: 0,
    max: 5,
    advanced: true,
  },
} satisfies Parameters;

export type LearningSettings = Settings<typeof learningParameters>;
