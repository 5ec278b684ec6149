import { distance, type Point } from '../../geometry/point.ts';
import { ringAround, unite } from '../../geometry/rings.ts';
import type { WrittenScenario } from '../schema.ts';
import { type Preset, shareOut, tidy } from './preset.ts';
import { strokesOf } from './stroke-font.ts';

/** Seconds. */
const DURATION = 120;
/** Metres. */
const PATH_WIDTH = 1.2;

/** People start along the loops and go round them. The figure is scaled to give each of them `spacing` metres. */
function walking(
  figure: Point[][],
  agents: number,
  spacing: number,
  leastScale: number,
  backward: number,
): WrittenScenario {
  const lengths = figure.map((loop) =>
    loop.reduce((sum, point, i) => sum + distance(point, loop[(i + 1) % loop.length]), 0),
  );
  const scale = Math.max(leastScale, (agents * spacing) / lengths.reduce((sum, length) => sum + length));
  const loops = figure.map((loop) => loop.map(({ x, y }) => tidy(scale * x, scale * y)));
  const counts = shareOut(agents, lengths);
  return {
    duration: DURATION,
    paths: loops.map((points) => ({ points, loop: true, width: PATH_WIDTH, backward })),
    fills: loops.map((points, i) => ({
      area: { shape: 'stroke', points: [...points, points[0]], radius: PATH_WIDTH / 2 },
      count: counts[i],
    })),
    routes: loops.map((_, i) => ({ from: `fill-${i + 1}`, to: `path-${i + 1}` })),
  };
}

export const hexagon: Preset = {
  label: 'Hexagon',
  help: 'People walk a hexagon, half of them each way.',
  agents: 50,
  write(agents) {
    const corners = Array.from({ length: 6 }, (_, i) => ({
      x: Math.cos((i * Math.PI) / 3),
      y: Math.sin((i * Math.PI) / 3),
    }));
    return walking([corners], agents, 2, 8, 0.5);
  },
};

/** The right half, from the head to the tail. */
const WING = [
  [0, 2],
  [2, 5],
  [5, 7.5],
  [8, 8],
  [9.5, 6.5],
  [9, 3.5],
  [7, 1],
  [4, 0],
  [6.5, -1.5],
  [7.5, -4],
  [6.5, -6.5],
  [4, -7],
  [2, -5],
  [0, -2],
];

export const butterfly: Preset = {
  label: 'Butterfly',
  help: 'People walk the two wings of a butterfly, which share its body.',
  agents: 80,
  write: (agents) =>
    walking(
      [1, -1].map((side) => WING.map(([x, y]) => ({ x: side * x, y }))),
      agents,
      2.2,
      1.5,
      0.5,
    ),
};

/** In the font's units, in which a capital is 6 high. */
const PEN_RADIUS = 0.55;

export const text: Preset = {
  label: 'Text',
  help: 'A crowd walks the outline of a text.',
  agents: 200,
  text: 'CGF',
  write(agents, words) {
    const marks = strokesOf(words).flatMap((stroke) =>
      stroke.map((a, i) => [ringAround({ a, b: stroke[i + 1] ?? a, radius: 0 }, PEN_RADIUS, 2)]),
    );
    return walking(unite(marks), agents, 1.8, 3, 0);
  },
};
