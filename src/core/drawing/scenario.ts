import { type Bounds, emptyBounds, extendBounds, type Point } from '../geometry/point.ts';
import type { Agent, Scenario } from '../scenario/format.ts';
import { fillPath, type Pen, strokePath, toScreen, traceDisc, tracePoints, type View, withOpacity } from './pen.ts';

export function scenarioBounds({ agents, floor }: Scenario): Bounds {
  const bounds = emptyBounds();
  for (const { x, y } of [
    ...floor.flatMap(({ points }) => points),
    ...agents.flatMap(({ position, goal = position }) => [position, goal]),
  ])
    extendBounds(bounds, x, y);
  return bounds;
}

export function paintFloor(pen: Pen, view: View, rings: readonly Point[][], colour: string): void {
  for (const ring of rings) {
    const trace = (): void => tracePoints(pen, view, [...ring, ring[0]]);
    withOpacity(pen, 0.06, () => fillPath(pen, colour, trace));
    strokePath(pen, colour, 2, trace);
  }
}

/** Each agent's entry and goal, joined by a line. */
export function paintIntentions(
  pen: Pen,
  view: View,
  agents: readonly Agent[],
  entryColour: string,
  goalColour: string,
): void {
  withOpacity(pen, 0.18, () =>
    strokePath(pen, entryColour, 1, () =>
      agents.forEach(({ position, goal = position }) => tracePoints(pen, view, [position, goal])),
    ),
  );
  fillPath(pen, goalColour, () =>
    agents.forEach(({ position, goal = position }) => traceDisc(pen, toScreen(view, goal), 2.5)),
  );
  fillPath(pen, entryColour, () => agents.forEach(({ position }) => traceDisc(pen, toScreen(view, position), 2.5)));
}
