import type { Parameters } from '../../parameters.ts';

export const pagParameters = {
  companions: {
    label: 'Companions',
    help: 'People who enter side by side and are bound for the same place keep together.',
    default: true,
  },
} satisfies Parameters;
