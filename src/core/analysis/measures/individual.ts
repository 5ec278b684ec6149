import { magnitude } from '../../geometry/point.ts';
import { eachStep, type Measure, runningTotal } from './measure.ts';

/** m/s. A few steps from one standstill to another are no dash. */
const STROLL = 1;

const speeds = eachStep(({ speed }, i) => speed[i]);
const turnedSoFar = runningTotal(eachStep(({ turn }, i) => turn[i], 1));

function highestSoFar(values: number[]): number[] {
  let highest = -Infinity;
  return values.map((value) => (highest = Math.max(highest, value)));
}

/** How far each value lies below the highest on both sides of it. */
function dipsOf(values: number[]): number[] {
  const [before, after] = [highestSoFar(values), highestSoFar(values.toReversed()).reverse()];
  return values.map((value, i) => Math.min(before[i], after[i]) - value);
}

/** The left column of the thesis's table 5.1, and four more for glitches that it misses. */
export const individualMeasures: Record<string, Measure> = {
  speed: {
    label: 'Speed',
    unit: 'm/s',
    help: 'Length of a step, over its time.',
    phrase: 'Moves at {}',
    series: speeds,
    operator: 'mean',
    // Standing and strolling are both common, and must not make the step from walking to running look small.
    compared: { name: 'speed²', unit: 'm²/s²', of: (speed) => speed * speed },
    unnoticed: 0.15,
    ofPace: true,
  },
  turning: {
    label: 'Angular speed',
    unit: '°/s',
    help: 'Angle between one step and the next, over the time; 0 while standing.',
    phrase: 'Turns at {}',
    series: eachStep(({ turn, step }, i) => Math.abs(turn[i]) / step, 1),
    operator: 'max',
    unnoticed: 5,
    ofPace: true,
  },
  acceleration: {
    label: 'Acceleration',
    unit: 'm/s²',
    help: 'Change of velocity from one step to the next, over the time.',
    phrase: 'Accelerates or brakes at {}',
    series: eachStep(({ vx, vy, step }, i) => magnitude(vx[i] - vx[i - 1], vy[i] - vy[i - 1]) / step, 1),
    operator: 'max',
    unnoticed: 0.05,
  },
  'angular-acceleration': {
    label: 'Angular acceleration',
    unit: '°/s²',
    help: 'Change of angular speed, left against right, over the time.',
    phrase: 'Changes its turning by {}',
    series: eachStep(({ turn, step }, i) => Math.abs(turn[i] - turn[i - 1]) / step ** 2, 2),
    operator: 'mean',
    unnoticed: 15,
    ofPace: true,
  },
  'nearest-count': {
    label: 'Number of nearest neighbours',
    unit: 'people',
    help: 'How many different people have been the nearest since the segment began.',
    phrase: 'Is nearest to {} in turn',
    series(passage) {
      const { nearestTrack } = passage.company();
      const met = new Set<number>();
      return eachStep((_, i) => (Number.isNaN(nearestTrack[i]) ? met : met.add(nearestTrack[i])).size)(passage);
    },
    operator: 'max',
    unnoticed: 1,
  },
  spacing: {
    label: 'Distance to nearest neighbour',
    unit: 'm',
    help: 'Distance between centres at the closest approach of any neighbour during a step.',
    phrase: 'Is {} from the nearest person',
    series: eachStep((_, i, { company }) => company().spacing[i]),
    operator: 'min',
    // 0.1 m against 0.5 m is a collision; 2.1 m against 2.5 m is nothing. The offset keeps 0 finite.
    compared: { name: 'closeness', unit: '1/m', of: (metres) => 1 / (metres + 0.15) },
    unnoticed: 0.2,
  },
  neighbours: {
    label: 'Number of neighbours',
    unit: 'people',
    help: 'How many people come within the radius during a step.',
    phrase: 'Has {} nearby',
    series: eachStep((_, i, { company }) => company().neighbours[i]),
    operator: 'mean',
    unnoticed: 1,
  },
  curvature: {
    label: 'Curvature',
    unit: '1/m',
    help: 'Angle between one step and the next in radians, over their mean length: one over the radius of the turn.',
    phrase: 'Curves at {}',
    series: eachStep(
      ({ turn, speed, step }, i) =>
        turn[i] && (Math.abs(turn[i]) * Math.PI) / 180 / ((step * (speed[i - 1] + speed[i])) / 2),
      1,
    ),
    operator: 'max',
    unnoticed: 0.1,
    ofPace: true,
  },
  distance: {
    label: 'Distance covered',
    unit: 'm',
    help: 'Length of the steps since the segment began.',
    phrase: 'Covers {}',
    series: runningTotal(eachStep(({ speed, step }, i) => speed[i] * step)),
    operator: 'max',
    unnoticed: 0.3,
    ofPace: true,
  },
  'angular-displacement': {
    label: 'Angular displacement',
    unit: '°',
    help: 'How far the heading has turned since the segment began. Left and right cancel, and a loop is 360°.',
    phrase: 'Turns through {}',
    series: (passage) => turnedSoFar(passage).map(Math.abs),
    operator: 'max',
    unnoticed: 5,
    ofPace: true,
  },
  displacement: {
    label: 'Displacement',
    unit: 'm',
    help: 'Straight distance from where the segment began.',
    phrase: 'Gets {} from where it was',
    series: eachStep(({ x, y }, i, { first }) => magnitude(x[i + 1] - x[first], y[i + 1] - y[first])),
    operator: 'max',
    unnoticed: 0.3,
    ofPace: true,
  },
  contacts: {
    label: 'Collisions',
    unit: 'contacts',
    help: 'How many people come within the distance of contact during a step.',
    phrase: 'Has {} with others',
    series: eachStep((_, i, { company }) => company().contacts[i]),
    operator: 'max',
    unnoticed: 0.3,
  },
  shiver: {
    label: 'Shiver',
    unit: 'm/s',
    help: 'Path wasted on zigzags that are too quick for a step to show, over the time.',
    phrase: 'Shivers, wasting {} on zigzags',
    series: eachStep(({ walked, speed, step }, i) => Math.max(0, walked[i] / step - speed[i])),
    operator: 'mean',
    unnoticed: 0.04,
  },
  hesitation: {
    label: 'Hesitation',
    unit: 'm/s',
    help: 'How far the speed lies below the highest both before and after it in the segment: a stop, and off again.',
    phrase: 'Stops or hesitates, losing {}',
    series: (passage) => dipsOf(speeds(passage)),
    operator: 'mean',
    unnoticed: 0.03,
  },
  dash: {
    label: 'Dash',
    unit: 'm/s',
    help: 'How far the speed lies above the lowest both before and after it in the segment, and above 1 m/s: a brief sprint.',
    phrase: 'Dashes, gaining {}',
    series: (passage) => dipsOf(speeds(passage).map((speed) => -Math.max(speed, STROLL))),
    operator: 'mean',
    unnoticed: 0.03,
  },
  swerve: {
    label: 'Swerve',
    unit: 'm/s',
    help: 'Speed across the straight line from where the segment begins to where it ends.',
    phrase: 'Moves sideways at {}',
    series(passage) {
      const { motion, first, end } = passage;
      const course = Math.atan2(motion.y[end] - motion.y[first], motion.x[end] - motion.x[first]);
      const [alongX, alongY] = [Math.cos(course), Math.sin(course)];
      return eachStep(({ vx, vy }, i) => Math.abs(vx[i] * alongY - vy[i] * alongX))(passage);
    },
    operator: 'max',
    unnoticed: 0.05,
  },
};
