import type { Area } from '../../geometry/area.ts';
import type { Point } from '../../geometry/point.ts';
import type { WrittenScenario } from '../schema.ts';

export interface Preset {
  label: string;
  help: string;
  /** How many people it has unless told otherwise. */
  agents: number;
  /** The default text, for a preset that takes one. */
  text?: string;
  /** Its size grows with the number of people, so that they always fit. */
  write(agents: number, text: string): WrittenScenario;
}

export function box(x: number, y: number, width: number, height: number): Extract<Area, { shape: 'rectangle' }> {
  return { shape: 'rectangle', centre: { x, y }, width, height, angle: 0 };
}

/** A rectangular floor between two corners. */
export function slab(
  name: string,
  left: number,
  bottom: number,
  right: number,
  top: number,
): { name: string; points: Point[] } {
  return { name, points: [tidy(left, bottom), tidy(right, bottom), tidy(right, top), tidy(left, top)] };
}

/** Divides people in proportion to the weights, in whole numbers that add up. */
export function shareOut(people: number, weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let before = 0;
  return weights.map((weight) => {
    const given = Math.round((people * before) / total);
    before += weight;
    return Math.round((people * before) / total) - given;
  });
}

/** To the millimetre, so that a preset reads well as a file. */
export function tidy(x: number, y: number): { x: number; y: number } {
  return { x: Math.round(x * 1000) / 1000 + 0, y: Math.round(y * 1000) / 1000 + 0 };
}
