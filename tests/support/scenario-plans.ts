import type { Point } from '../../src/core/geometry/point.ts';
import { seededRandom, uniform } from '../../src/core/random.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';

export function points(...numbers: number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => ({ x: numbers[2 * i], y: numbers[2 * i + 1] }));
}

export function rectangle(left: number, bottom: number, right: number, top: number): Point[] {
  return points(left, bottom, right, bottom, right, top, left, top);
}

/** A room 8 m square, whose door in a wall 0.2 m thick is at x = 8. */
export function roomWithDoor(people: number, width: number) {
  return {
    floor: [rectangle(0, 0, 12, 8)],
    obstacles: [rectangle(8, 0, 8.2, 4 - width / 2), rectangle(8, 4 + width / 2, 8.2, 8)].map((ring) => ({
      shape: 'polygon' as const,
      points: ring,
    })),
    fills: [{ area: box(4, 4, 7, 7), count: people }],
    exits: [{ area: box(11.5, 4, 1, 8) }],
  } satisfies WrittenScenario;
}

/** 500 turned kiosks, which make 2,000 wall segments, between two crowds that change sides. */
export function market(people: number): WrittenScenario {
  const random = seededRandom(1);
  return {
    floor: [rectangle(-10, -3, 110, 80)],
    obstacles: Array.from({ length: 500 }, (_, i) => ({
      ...box(2 + 4 * (i % 25), 4 * Math.floor(i / 25), uniform(random, 1, 2), uniform(random, 1, 2)),
      angle: uniform(random, 0, Math.PI),
    })),
    fills: [-5, 105].map((x) => ({ area: box(x, 40, 6, 70), count: people / 2 })),
    exits: [109, -9].map((x) => ({ area: box(x, 40, 2, 6) })),
    routes: [1, 2].map((n) => ({ from: `fill-${n}`, to: `exit-${n}` })),
  };
}
