import { paintCrowd } from '../../../../core/drawing/crowd.ts';
import { strokePath, toScreen, type View } from '../../../../core/drawing/pen.ts';
import { paintMark } from '../../../../core/drawing/scenario-plan.ts';
import { strokeShapes } from '../../../../core/drawing/scenario-shapes.ts';
import type { Problem } from '../../../../core/scenario/check.ts';
import { shapeOf } from '../../../../core/scenario/editing/figures.ts';
import { groundOf } from '../../../../core/scenario/editing/roadside.ts';
import { arrowsOf } from '../../../../core/scenario/editing/routing.ts';
import type { Shape } from '../../../../core/scenario/editing/shapes.ts';
import type { Snap } from '../../../../core/scenario/editing/snapping.ts';
import type { Track } from '../../../../core/trajectories/recording.ts';
import { trailSeconds } from '../../../stage/display.svelte.ts';
import { clock } from '../../../state/clock.svelte.ts';
import { theme } from '../../../state/theme.svelte.ts';
import type { Editor } from './editor.svelte.ts';

type Pen = CanvasRenderingContext2D;

/** Problems beyond this many wait until the first are mended. */
export const MOST_MARKED = 50;

export function paintSelection(pen: Pen, view: View, { selection, selected, shown }: Editor): void {
  const arrows = selection.some(({ list }) => list === 'routes') ? arrowsOf(shown, selected) : [];
  const shapes = [
    ...selection.flatMap((listed) => shapeOf(listed) ?? []),
    ...selection.flatMap((listed) => groundOf(shown, listed) ?? []),
    ...arrows.flatMap(({ route, points }): Shape[] => (selected.has(route.id) ? [{ shape: 'wall', points }] : [])),
  ];
  strokeShapes(pen, view, shapes, theme.colours.accent, 2);
}

export function paintProblems(pen: Pen, view: View, problems: readonly Problem[]): void {
  const { danger, highlight, stage } = theme.colours;
  problems.slice(0, MOST_MARKED).forEach(({ position, severity }, index) => {
    if (position) paintMark(pen, view, position, String(index + 1), severity === 'error' ? danger : highlight, stage);
  });
}

/** A large square on a corner, a small one on an edge, and a cross elsewhere. */
export function paintSnap(pen: Pen, view: View, { point, to }: Snap): void {
  if (to === 'nothing') return;
  const { x, y } = toScreen(view, point);
  strokePath(pen, theme.colours.highlight, 1.5, () => {
    if (to === 'corner') return pen.rect(x - 5, y - 5, 10, 10);
    if (to === 'edge') return pen.rect(x - 3, y - 3, 6, 6);
    pen.rect(x - 4, y, 8, 0);
    pen.rect(x, y - 4, 0, 8);
  });
}

export function paintGhosts(pen: Pen, view: View, tracks: readonly Track[]): void {
  paintCrowd(pen, view, tracks, clock.time, { colour: theme.colours.ghost, trail: trailSeconds(), ghost: true });
}
