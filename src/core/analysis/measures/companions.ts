import { magnitude } from '../../geometry/point.ts';
import type { Offset } from '../nearest-companion.ts';
import { eachStep, type Measure } from './measure.ts';

function lengthOf(x: keyof Offset, y: keyof Offset): Measure['series'] {
  return eachStep((_, i, { companion }) => {
    const nearest = companion(i);
    return nearest ? magnitude(nearest[x], nearest[y]) : NaN;
  });
}

/** How a person keeps with their own group. None applies to someone who is in no group. */
export const companionMeasures: Record<string, Measure> = {
  'companion-distance': {
    label: 'Distance to companion',
    unit: 'm',
    help: "To the nearest member of the person's own group, as the Tag workspace has the groups.",
    phrase: 'Is {} from their nearest companion',
    series: lengthOf('x', 'y'),
    operator: 'mean',
    unnoticed: 0.1,
  },
  'companion-velocity': {
    label: 'Velocity against companion',
    unit: 'm/s',
    help: 'Length of the difference between own velocity and that of the nearest companion.',
    phrase: 'Moves at {} relative to their nearest companion',
    series: lengthOf('vx', 'vy'),
    operator: 'mean',
    unnoticed: 0.1,
  },
};
