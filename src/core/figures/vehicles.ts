import { type KindName, kindOf, KINDS, sizeOf } from '../trajectories/kinds.ts';
import type { Track } from '../trajectories/recording.ts';
import { PAINTS, type Vector } from './body.ts';

// In a figure's frame, with the origin on the ground under the middle, and at the usual size of each kind.

/** The bodywork, and a rider's shirt, have the colour of the population. */
export const VEHICLE_PAINTS = { ...PAINTS, glass: '#22303f', tyre: '#1c1e22', lamp: '#fff3c4', tail: '#c4202e' };
export type VehiclePaint = keyof typeof VEHICLE_PAINTS;

/** A convex solid between two rings of equally many corners. */
export interface Solid {
  paint: VehiclePaint;
  rings: [Vector[], Vector[]];
}

export interface VehicleBody {
  /** Those that hide others from above come later. */
  solids: Solid[];
  eyes: Vector;
}

/** A level rectangle: its height, its back and front, and its half width. */
type Deck = [y: number, back: number, front: number, half: number];

export function block(paint: VehiclePaint, lower: Deck, upper: Deck | number, x = 0): Solid {
  const ring = ([y, back, front, half]: Deck): Vector[] => [
    [x - half, y, back],
    [x + half, y, back],
    [x + half, y, front],
    [x - half, y, front],
  ];
  return { paint, rings: [ring(lower), ring(typeof upper === 'number' ? (lower.with(0, upper) as Deck) : upper)] };
}

function wheel(x: number, z: number, radius: number, half: number): Solid {
  const ring = (side: number): Vector[] =>
    Array.from({ length: 12 }, (_, i) => {
      const angle = (i * Math.PI) / 6;
      return [x + side, radius * (1 + Math.sin(angle)), z + radius * Math.cos(angle)];
    });
  return { paint: 'tyre', rings: [ring(-half), ring(half)] };
}

const pair = (x: number, make: (x: number) => Solid): Solid[] => [make(-x), make(x)];
const axle = (x: number, z: number, radius: number, half: number): Solid[] =>
  pair(x, (side) => wheel(side, z, radius, half));

function lamps(x: number, y: number, end: number): Solid[] {
  return [
    ...pair(x, (side) => block('lamp', [y, end - 0.12, end + 0.01, 0.17], y + 0.14, side)),
    ...pair(x, (side) => block('tail', [y, -end - 0.01, 0.1 - end, 0.17], y + 0.14, side)),
  ];
}

/** Someone who leans forward from a seat at that height and place. */
function rider(seat: number, z: number): Solid[] {
  return [
    ...pair(0.13, (x) => block('trousers', [0.25, z + 0.15, z + 0.3, 0.05], [seat, z - 0.1, z + 0.2, 0.08], x)),
    ...pair(0.24, (x) =>
      block('skin', [seat + 0.1, z + 0.55, z + 0.65, 0.04], [seat + 0.48, z + 0.1, z + 0.25, 0.04], x),
    ),
    block('shirt', [seat, z - 0.13, z + 0.13, 0.18], [seat + 0.52, z + 0.02, z + 0.26, 0.23]),
    block('skin', [seat + 0.54, z + 0.12, z + 0.3, 0.08], seat + 0.7),
    block('hair', [seat + 0.7, z + 0.1, z + 0.3, 0.09], [seat + 0.77, z + 0.14, z + 0.26, 0.06]),
  ];
}

function twoWheeler(length: number, tyre: number): VehicleBody {
  const hub = length / 2 - 0.34;
  return {
    solids: [
      wheel(0, -hub, 0.34, tyre),
      wheel(0, hub, 0.34, tyre),
      block('shirt', [0.3, -0.2, 0.1, 2 * tyre], [0.85, -hub, hub, 2 * tyre]),
      block('tyre', [0.98, 0.38, 0.44, 0.3], 1.02),
      ...rider(0.92, -0.2),
    ],
    eyes: [0, 1.58, 0.1],
  };
}

function lorry(end: number, half: number, above: Solid[]): VehicleBody {
  return {
    solids: [
      ...[0.62 * end, -0.55 * end].flatMap((z) => axle(half - 0.16, z, 0.5, 0.17)),
      block('shirt', [0.45, -end, end, half], 1.5),
      ...lamps(half - 0.3, 0.8, end),
      ...above,
    ],
    eyes: [0.6, 2.3, end - 0.9],
  };
}

const BODIES: Partial<Record<KindName, VehicleBody>> = {
  skater: { solids: [block('tyre', [0.05, -0.4, 0.4, 0.12], 0.12), ...rider(0.95, -0.25)], eyes: [0, 1.6, 0] },
  bicycle: twoWheeler(KINDS.bicycle.size.length, 0.025),
  motorcycle: twoWheeler(KINDS.motorcycle.size.length, 0.08),
  tricycle: {
    solids: [
      ...axle(0.55, -0.7, 0.3, 0.05),
      wheel(0, 1, 0.3, 0.05),
      block('shirt', [0.35, 0, 0.8, 0.08], [0.85, 0, 1, 0.08]),
      block('shirt', [0.4, -1.3, 0.05, 0.5], [0.9, -1.3, 0.05, 0.6]),
      block('trousers', [0.9, -1.18, -0.07, 0.48], 0.91),
      block('tyre', [0.98, 0.85, 0.91, 0.32], 1.02),
      ...rider(0.88, 0.28),
    ],
    eyes: [0, 1.55, 0.55],
  },
  cart: {
    solids: [
      ...[-0.8, 0.8].flatMap((z) => axle(0.52, z, 0.24, 0.09)),
      block('shirt', [0.2, -1.2, 1.2, 0.6], 0.75),
      block('glass', [0.75, -0.9, 0.85, 0.55], [1.7, -0.85, 0.55, 0.52]),
      block('shirt', [1.7, -0.9, 0.55, 0.55], 1.76),
    ],
    eyes: [0.25, 1.4, 0],
  },
  car: {
    solids: [
      ...[-1.35, 1.4].flatMap((z) => axle(0.8, z, 0.33, 0.11)),
      block('shirt', [0.22, -2.25, 2.25, 0.9], [0.88, -2.2, 2.15, 0.86]),
      ...lamps(0.62, 0.62, 2.24),
      // The dashboard, which only its driver sees.
      block('tyre', [0.88, -0.2, 1.05, 0.78], 0.92),
      block('glass', [0.88, -1.7, 1.1, 0.8], [1.4, -1.15, 0.35, 0.66]),
      block('shirt', [1.4, -1.15, 0.35, 0.68], 1.45),
    ],
    eyes: [0.38, 1.3, 0.2],
  },
  truck: lorry(5, 1.25, [
    block('glass', [1.5, 3.2, 5, 1.2], [2.6, 3.2, 4.6, 1.15]),
    block('shirt', [2.6, 3.2, 4.6, 1.18], 2.75),
    block('shirt', [1.5, -5, 3, 1.25], 3.5),
  ]),
  bus: lorry(6, 1.275, [
    block('glass', [1.5, -6, 6, 1.25], [2.6, -5.9, 5.6, 1.22]),
    block('shirt', [2.6, -5.9, 5.6, 1.25], 3),
  ]),
};

export interface Vehicle {
  kind: KindName;
  body: VehicleBody;
  /** From the usual size to its own. */
  scale: Vector;
}

/** Undefined for a walker. */
export function vehicleOf(track: Track): Vehicle | undefined {
  if (track.kind === undefined) return undefined;
  const kind = kindOf(track);
  const body = BODIES[kind];
  const [own, usual] = [sizeOf(track), KINDS[kind].size];
  return body && { kind, body, scale: [own.width / usual.width, 1, own.length / usual.length] };
}

/** Each is a ring of corners. */
export function facesOf({ rings: [one, other] }: Solid): Vector[][] {
  const sides = one.map((corner, i) => {
    const next = (i + 1) % one.length;
    return [corner, one[next], other[next], other[i]];
  });
  return [one, ...sides, other];
}
