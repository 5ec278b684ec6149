import { paintArrow } from '../../../../core/drawing/arrow.ts';
import {
  fillPath,
  type Pen,
  strokePath,
  toScreen,
  traceDisc,
  tracePoints,
  type View,
  withOpacity,
} from '../../../../core/drawing/pen.ts';
import { type Ramp, ramp } from '../../../../core/drawing/ramp.ts';
import { between, distance, type Point } from '../../../../core/geometry/point.ts';
import type { Atlas } from '../../../../core/graph/explore/atlas.ts';
import { NONE } from '../../../../core/graph/graph.ts';
import { clamp, quantileOfSorted, sorted } from '../../../../core/statistics.ts';

/** What nodes can be coloured by, and the title of its scale. */
export const COLOURINGS = {
  speed: 'Mean speed of its steps (m/s)',
  turn: 'Mean turn to the left (° in a step)',
  crowding: 'How full the view is (0 is empty)',
} as const;
export type Colouring = keyof typeof COLOURINGS;

/** In the atlas's units, in which nodes are about 1 apart. */
const NODE_RADIUS = 0.3;

export function livingNodes({ edges }: Atlas): number[] {
  return [...edges.keys()].filter((node) => edges[node] > 0);
}

export function placeOf({ x, y }: Atlas, node: number): Point {
  return { x: x[node], y: y[node] };
}

export function scaleOf(atlas: Atlas, colouring: Colouring): Ramp {
  const values = sorted(livingNodes(atlas).map((node) => atlas[colouring][node]));
  return ramp(COLOURINGS[colouring], quantileOfSorted(values, 0.02), quantileOfSorted(values, 0.98));
}

function radiusIn(view: View): number {
  return clamp(NODE_RADIUS * view.scale, 1.2, 14);
}

/** Every node, over the link that most of its edges take. */
export function paintAtlas(
  pen: Pen,
  view: View,
  atlas: Atlas,
  colourOf: (node: number) => string,
  linkColour: string,
): void {
  const radius = radiusIn(view);
  const shown = livingNodes(atlas).filter((node) => {
    const { x, y } = toScreen(view, placeOf(atlas, node));
    return x > -radius && y > -radius && x < view.width + radius && y < view.height + radius;
  });
  // The fewer the links in view, the stronger each can be.
  withOpacity(pen, clamp(6 / Math.sqrt(shown.length), 0.08, 0.6), () => {
    for (const node of shown) {
      const next = atlas.successor[node];
      if (next === NONE) continue;
      if (radius > 6) paintLink(pen, view, atlas, [node, next], linkColour, 1);
      else strokePath(pen, linkColour, 1, () => tracePoints(pen, view, [placeOf(atlas, node), placeOf(atlas, next)]));
    }
  });
  for (const node of shown)
    fillPath(pen, colourOf(node), () => traceDisc(pen, toScreen(view, placeOf(atlas, node)), radius));
}

/** An arrow that stops at the rim of the node it leads to. */
export function paintLink(
  pen: Pen,
  view: View,
  atlas: Atlas,
  nodes: [number, number],
  colour: string,
  width: number,
): void {
  const [from, to] = nodes.map((node) => placeOf(atlas, node));
  const pixels = distance(from, to) * view.scale;
  if (pixels > 0) paintArrow(pen, view, [from, between(from, to, 1 - (radiusIn(view) + 1) / pixels)], colour, width);
}

export function paintRing(pen: Pen, view: View, atlas: Atlas, node: number, colour: string): void {
  strokePath(pen, colour, 2, () => traceDisc(pen, toScreen(view, placeOf(atlas, node)), radiusIn(view) + 3));
}
