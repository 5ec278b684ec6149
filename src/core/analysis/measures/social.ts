import { magnitude } from '../../geometry/point.ts';
import { angleFrom, WALKING } from '../motion.ts';
import { eachStep, type Measure } from './measure.ts';

/** Four differences between a person and either their nearest neighbour or the mean of all their neighbours. */
function differencesFrom(others: 'nearest' | 'neighbourhood', label: string, whom: string): Record<string, Measure> {
  return {
    [`${others}-speed`]: {
      label: `${label} speed`,
      unit: 'm/s',
      help: `Own speed less that of ${whom}.`,
      phrase: `Outpaces ${whom} by {}`,
      series: eachStep(({ speed }, i, { company }) => speed[i] - company()[others].speed[i]),
      operator: 'mean',
      unnoticed: 0.1,
      ofPace: true,
    },
    [`${others}-turning`]: {
      label: `${label} angular speed`,
      unit: '°/s',
      help: `Own angular speed less that of ${whom}.`,
      phrase: `Turns {} faster than ${whom}`,
      series: eachStep(({ turn, step }, i, { company }) => (Math.abs(turn[i]) - company()[others].turn[i]) / step, 1),
      operator: 'mean',
      unnoticed: 5,
    },
    [`${others}-direction`]: {
      label: `${label} direction`,
      unit: '°',
      help: `Angle between own velocity and that of ${whom}, while both walk.`,
      phrase: `Heads {} away from the course of ${whom}`,
      series: eachStep((own, i, { company }) => {
        const { vx, vy } = company()[others];
        const bothWalk = Math.min(own.speed[i], magnitude(vx[i], vy[i])) >= WALKING;
        return bothWalk ? Math.abs(angleFrom(own.vx[i], own.vy[i], vx[i], vy[i])) : NaN;
      }),
      operator: 'mean',
      unnoticed: 5,
    },
    [`${others}-velocity`]: {
      label: `${label} velocity`,
      unit: 'm/s',
      help: `Length of the difference between own velocity and that of ${whom}.`,
      phrase: `Moves at {} relative to ${whom}`,
      series: eachStep((own, i, { company }) => {
        const { vx, vy } = company()[others];
        return magnitude(own.vx[i] - vx[i], own.vy[i] - vy[i]);
      }),
      operator: 'mean',
      unnoticed: 0.1,
      ofPace: true,
    },
  };
}

/** The right column of the thesis's table 5.1. */
export const socialMeasures: Record<string, Measure> = {
  ...differencesFrom('nearest', 'Nearest neighbour', 'the nearest person'),
  ...differencesFrom('neighbourhood', 'Neighbourhood', 'the people nearby'),
  'nearest-angle': {
    label: 'Angle to nearest neighbour',
    unit: '°',
    help: 'Where the nearest person is, while walking: 0° is ahead, 90° to either side, 180° behind.',
    phrase: 'Has the nearest person {} from straight ahead',
    series: eachStep((_, i, { company }) => company().bearing[i]),
    operator: 'mean',
    unnoticed: 10,
  },
};
