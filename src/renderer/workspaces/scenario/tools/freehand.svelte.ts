import { fillShapes, strokeShapes } from '../../../../core/drawing/scenario-shapes.ts';
import { distance, type Point } from '../../../../core/geometry/point.ts';
import { pencils } from '../../../../core/scenario/editing/pencils.ts';
import type { Shape } from '../../../../core/scenario/editing/shapes.ts';
import { smoothed } from '../../../../core/scenario/editing/sketch.ts';
import type { Drag, Painter, Pointer } from '../../../stage/tool.ts';
import { theme } from '../../../state/theme.svelte.ts';
import { drawing } from '../editor/drawing-options.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import type { EditorTool } from './editor-tool.ts';
import { SketchTool } from './sketching.svelte.ts';

/** Screen pixels: the wobble of a hand, and how near to its start a line must end to be a loop. */
const WOBBLE = 2;
const CLOSING = 14;

/** The line of a drag, while it lasts. */
class Trace {
  points = $state.raw<Point[]>([]);

  drag(start: Pointer, finish: (points: Point[]) => void): Drag {
    this.points = [start];
    return {
      move: (pointer) => (this.points = [...this.points, pointer]),
      end: (pointer) => {
        const points = smoothed([...this.points, pointer], WOBBLE * pointer.pixel);
        this.points = [];
        finish(points);
      },
      cancel: () => (this.points = []),
    };
  }
}

export function brushTool(editor: Editor, place: (shape: Shape) => void): EditorTool {
  const trace = new Trace();
  const strokeOf = (points: Point[]): Shape => ({ shape: 'stroke', points, radius: drawing.brushRadius });
  return {
    hint: 'Paint where people stand; they keep clear of walls and of each other. Esc leaves the tool.',
    cursor: 'crosshair',
    click: (pointer) => place(strokeOf([editor.snap(pointer)])),
    drag: (start) => trace.drag(start, (points) => place(strokeOf(points))),
    paint(pen, view) {
      const points = trace.points.length ? trace.points : editor.pointer && [editor.pointer];
      if (points) fillShapes(pen, view, [strokeOf(points)], theme.colours.accent, 0.2);
    },
  };
}

/** Clicked point by point like a wall, or drawn in one drag. */
export function pathTool(editor: Editor, place: (shape: Shape) => void): EditorTool {
  const sketch = new SketchTool(editor, pencils.line, place);
  const trace = new Trace();
  const paint: Painter = (pen, view) => {
    sketch.paint(pen, view);
    if (trace.points.length)
      strokeShapes(pen, view, [{ shape: 'wall', points: trace.points }], theme.colours.accent, 1.5);
  };
  return {
    get hint() {
      return sketch.hint;
    },
    cursor: sketch.cursor,
    paint,
    hover: (pointer) => sketch.hover(pointer),
    click: (pointer) => sketch.click(pointer),
    doubleClick: () => sketch.doubleClick(),
    key: (event) => sketch.key(event),
    drag: (start) =>
      sketch.isUnderWay
        ? sketch.drag(start)
        : trace.drag(start, (points) => {
            const isLoop = points.length > 3 && distance(start, points[points.length - 1]) <= CLOSING * start.pixel;
            place(isLoop ? { shape: 'loop', points: points.slice(0, -1) } : { shape: 'wall', points });
          }),
  };
}
