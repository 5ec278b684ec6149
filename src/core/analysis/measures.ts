import { magnitude } from '../geometry/point.ts';
import { mean } from '../statistics.ts';
import { MEASURING_STEP } from '../trajectories/summary.ts';
import type { Motion } from './motion.ts';

/** How the values of a segment become one number. */
export const operators = {
  mean,
  lowest: (values: Float64Array): number => Math.min(...values),
  highest: (values: Float64Array): number => Math.max(...values),
};

export type OperatorName = keyof typeof operators;

export interface Measure {
  unit: string;
  help: string;
  operators: OperatorName[];
  /** The value at sample i, which has a sample on either side. */
  at(motion: Motion, i: number): number;
  /** The scale on which values are compared, where it is not their own. */
  compared?(value: number): number;
  /** A difference on that scale that nobody would notice. It keeps a uniform reference from making all else strange. */
  unnoticed: number;
}

/** m/s. Below this the direction of a step is tracking noise. */
const WALKING = 0.3;

function velocity({ x, y }: Motion, from: number): [number, number] {
  return [(x[from + 1] - x[from]) / MEASURING_STEP, (y[from + 1] - y[from]) / MEASURING_STEP];
}

export const measures: Record<string, Measure> = {
  speed: {
    unit: 'm/s',
    help: 'Distance covered in a step, over its time.',
    operators: ['mean', 'lowest', 'highest'],
    at: (motion, i) => magnitude(...velocity(motion, i)),
    unnoticed: 0.05,
  },
  turning: {
    unit: '°/s',
    help: 'Angle between one step and the next, over the time; 0 while standing.',
    operators: ['mean', 'highest'],
    at(motion, i) {
      const [ax, ay] = velocity(motion, i - 1);
      const [bx, by] = velocity(motion, i);
      if (Math.min(magnitude(ax, ay), magnitude(bx, by)) < WALKING) return 0;
      return (Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by)) * 180) / Math.PI / MEASURING_STEP;
    },
    unnoticed: 3,
  },
  acceleration: {
    unit: 'm/s²',
    help: 'Change of velocity from one step to the next, over the time.',
    operators: ['mean', 'highest'],
    at(motion, i) {
      const [ax, ay] = velocity(motion, i - 1);
      const [bx, by] = velocity(motion, i);
      return magnitude(bx - ax, by - ay) / MEASURING_STEP;
    },
    unnoticed: 0.05,
  },
  spacing: {
    unit: 'm',
    help: 'Distance between centres to the nearest other person, up to 5 m.',
    operators: ['mean', 'lowest'],
    at: (motion, i) => motion.nearest[i],
    // 0.1 m against 0.5 m is a collision; 4.1 m against 4.5 m is nothing. The offset keeps 0 finite.
    compared: (metres) => 1 / (metres + 0.25),
    unnoticed: 0.1,
  },
};
