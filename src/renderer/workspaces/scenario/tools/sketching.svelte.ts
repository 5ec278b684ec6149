import { toScreen } from '../../../../core/drawing/pen.ts';
import { paintDots } from '../../../../core/drawing/scenario-plan.ts';
import { fillShapes, paintLabel, strokeShapes } from '../../../../core/drawing/scenario-shapes.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import type { Pencil } from '../../../../core/scenario/editing/pencils.ts';
import type { Shape } from '../../../../core/scenario/editing/shapes.ts';
import { advance, BLANK, type SketchEvent, typedPoint } from '../../../../core/scenario/editing/sketch.ts';
import type { Drag, Painter, Pointer } from '../../../stage/tool.ts';
import { theme } from '../../../state/theme.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import type { EditorTool } from './editor-tool.ts';

/** Screen pixels within which a click is on the first or last point. */
const SAME_POINT = 4;

/** Draws one shape after another with a pencil, by clicks, drags and typed dimensions. */
export class SketchTool implements EditorTool {
  readonly cursor = 'crosshair';
  readonly #editor: Pick<Editor, 'snap'>;
  readonly #pencil: Pencil;
  readonly #place: (shape: Shape) => void;
  #sketch = $state.raw(BLANK);
  #aim = $state.raw<Point>();

  constructor(editor: Pick<Editor, 'snap'>, pencil: Pencil, place: (shape: Shape) => void) {
    this.#editor = editor;
    this.#pencil = pencil;
    this.#place = place;
  }

  get isUnderWay(): boolean {
    return this.#sketch.points.length > 0;
  }

  get hint(): string {
    const [before, after] = this.#pencil.hints;
    return this.isUnderWay
      ? `${after} Backspace takes a point back, Esc all.`
      : `${before} Alt does not snap. Esc leaves the tool.`;
  }

  hover(pointer: Pointer | undefined): void {
    if (pointer) this.#aim = this.#snap(pointer);
  }

  click(pointer: Pointer): void {
    this.#send({ type: 'point', point: this.#snap(pointer), reach: SAME_POINT * pointer.pixel });
  }

  /** The second click of a double click that finished a shape must not start another. */
  doubleClick(): void {
    if (this.#sketch.points.length === 1) this.#sketch = BLANK;
  }

  drag(start: Pointer): Drag {
    const before = this.#sketch;
    const isFirst = before.points.length === 0;
    if (isFirst) this.click(start);
    return {
      move: () => undefined,
      end: (pointer) => {
        // Typed dimensions may have finished it on the way.
        if (this.isUnderWay) this.click(pointer);
        if (isFirst) this.#send({ type: 'enter', pointer });
      },
      cancel: () => (this.#sketch = before),
    };
  }

  key({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const [first] = this.#sketch.points;
    if (!first) return false;
    const isCommand = ctrlKey || metaKey;
    if (key === 'Escape') this.#sketch = BLANK;
    else if (key === 'Enter') this.#send({ type: 'enter', pointer: this.#aim ?? first });
    else if (key === 'Backspace' || (isCommand && key === 'z')) this.#send({ type: 'back' });
    else if (!isCommand && (this.#sketch.typed ? /^[\d.,x -]$/ : /^[\d.]$/).test(key))
      this.#send({ type: 'character', character: key });
    else return false;
    return true;
  }

  readonly paint: Painter = (pen, view) => {
    const { points, typed } = this.#sketch;
    const last = points.at(-1);
    if (!last) return;
    const { accent, stage } = theme.colours;
    const aim = this.#aim ?? last;
    const next = typedPoint(this.#sketch, this.#pencil, aim) ?? aim;
    const shape = this.#pencil.shapeOf([...points, next], false) ?? { shape: 'wall', points: [...points, next] };
    fillShapes(pen, view, [shape], accent, 0.1);
    strokeShapes(pen, view, [shape], accent, 1.5);
    paintDots(pen, view, points, accent, 3);
    const { x, y } = toScreen(view, aim);
    const text = typed ? `${typed}_ m` : this.#pencil.measure(last, next);
    paintLabel(pen, text, { x: Math.min(x + 60, view.width - 60), y: Math.max(12, y - 20) }, stage, accent, 1);
  };

  #snap(pointer: Pointer): Point {
    const { points } = this.#sketch;
    return this.#editor.snap(pointer, { corners: points, last: points.at(-1) });
  }

  #send(event: SketchEvent): void {
    const { sketch, shape } = advance(this.#sketch, this.#pencil, event);
    this.#sketch = sketch;
    if (shape) this.#place(shape);
  }
}
