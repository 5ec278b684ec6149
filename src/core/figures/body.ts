import type { Point } from '../geometry/point.ts';
import type { Pose } from './gait.ts';

// A figure's own frame is glTF's: metres, y up, z forward and x to their left. Every joint turns about x.

export type Vector = [x: number, y: number, z: number];

/** The shirt has the colour of the person's population. */
export const PAINTS = { shirt: undefined, trousers: '#4a5364', skin: '#d2a583', hair: '#3a2e28' };
export type Paint = keyof typeof PAINTS;

export const EYE_HEIGHT = 1.62;
const THIGH = 0.43;
const SHIN = 0.42;
const FOOT_RADIUS = 0.045;

/** A rigid capsule that hangs from a joint. */
export interface Part {
  name: string;
  /** An earlier part. Without it, the joint is measured from the middle of the hips. */
  parent?: string;
  joint: Vector;
  /** The centres of the capsule's ends, along the part's own y. */
  top: number;
  bottom: number;
  radius: number;
  /** How many times wider than deep it is. */
  breadth?: number;
  paint: Paint;
  /** Radians against its parent; positive swings what hangs down backward. */
  pitch?(pose: Pose): number;
}

/** Radians to each side at which two straight legs span a step. */
function swingOf({ stepLength }: Pose): number {
  return Math.asin(stepLength / (2 * (THIGH + SHIN)));
}

function limbs(side: string, sign: number): Part[] {
  const forward = (pose: Pose): number => sign * swingOf(pose) * Math.sin(pose.phase);
  // The knee bends only while the leg is being brought forward.
  const knee = (pose: Pose): number => 2.4 * swingOf(pose) * Math.max(0, sign * Math.cos(pose.phase + 0.5)) ** 2;
  const limb = (name: string, joint: Vector, length: number, radius: number, paint: Paint): Part => ({
    name: `${side} ${name}`,
    joint,
    top: 0,
    bottom: -length,
    radius,
    paint,
  });
  return [
    {
      ...limb('thigh', [sign * 0.09, 0, 0], THIGH, 0.078, 'trousers'),
      pitch: (pose) => -forward(pose) - 0.35 * knee(pose),
    },
    { ...limb('shin', [0, -THIGH, 0], SHIN - 0.02, 0.06, 'trousers'), parent: `${side} thigh`, pitch: knee },
    {
      ...limb('foot', [0, -SHIN, -0.01], 0.14, FOOT_RADIUS, 'hair'),
      parent: `${side} shin`,
      pitch: () => -Math.PI / 2,
    },
    { ...limb('arm', [sign * 0.215, 0.49, 0], 0.28, 0.05, 'shirt'), pitch: (pose) => 0.9 * forward(pose) },
    { ...limb('forearm', [0, -0.29, 0], 0.27, 0.04, 'skin'), parent: `${side} arm`, pitch: () => -0.35 },
  ];
}

export const PARTS: Part[] = [
  { name: 'Trunk', joint: [0, 0, 0], top: 0.46, bottom: 0.07, radius: 0.12, breadth: 1.6, paint: 'shirt' },
  { name: 'Head', joint: [0, 0.7, 0.015], top: 0.02, bottom: -0.03, radius: 0.092, paint: 'skin' },
  { name: 'Hair', joint: [0, 0.728, -0.022], top: 0.005, bottom: -0.005, radius: 0.099, paint: 'hair' },
  ...limbs('Left', 1),
  ...limbs('Right', -1),
];

const PARENTS = PARTS.map(({ parent }) => PARTS.findIndex(({ name }) => name === parent));
const FEET = PARTS.flatMap(({ name }, index) => (name.endsWith('foot') ? [index] : []));

/** A part in the figure's frame, whose origin is on the ground. */
export interface Placement {
  joint: Vector;
  pitch: number;
}

/** In the order of `PARTS`. The hips dip so that the lower foot is on the ground. */
export function placeParts(pose: Pose): { hipHeight: number; placements: Placement[] } {
  const placements: Placement[] = [];
  PARTS.forEach(({ joint, pitch }, index) => {
    const parent = placements[PARENTS[index]] ?? { joint: [0, 0, 0], pitch: 0 };
    placements.push({ joint: pointOn(parent, joint), pitch: parent.pitch + (pitch?.(pose) ?? 0) });
  });
  const hipHeight = FOOT_RADIUS - Math.min(...FEET.map((foot) => placements[foot].joint[1]));
  for (const { joint } of placements) joint[1] += hipHeight;
  return { hipHeight, placements };
}

/** From a part's own frame to the figure's. */
export function pointOn({ joint, pitch }: Placement, [x, y, z]: Vector): Vector {
  const [cos, sin] = [Math.cos(pitch), Math.sin(pitch)];
  return [joint[0] + x, joint[1] + y * cos - z * sin, joint[2] + y * sin + z * cos];
}

/** Radians about y that turn a figure's z to a heading on the plan, whose y runs along −z. */
export function yawOf({ heading }: Pick<Pose, 'heading'>): number {
  return heading + Math.PI / 2;
}

/** Where on the plan a point of a figure's frame is, when the figure is scaled along each of its axes. */
export function groundUnder(pose: Pick<Pose, 'x' | 'y' | 'heading'>, point: Vector, scale: Vector): Point {
  const [left, ahead] = [point[0] * scale[0], point[2] * scale[2]];
  const [cos, sin] = [Math.cos(pose.heading), Math.sin(pose.heading)];
  return { x: pose.x + ahead * cos - left * sin, y: pose.y + ahead * sin + left * cos };
}
