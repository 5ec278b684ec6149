import { strokePath } from '../../../../core/drawing/pen.ts';
import { paintArrowhead, strokeShapes, traceLine } from '../../../../core/drawing/scenario-shapes.ts';
import type { Listed } from '../../../../core/scenario/editing/elements.ts';
import { anchorOf, shapeOf } from '../../../../core/scenario/editing/figures.ts';
import { ROUTE_ENDS, ROUTE_STARTS, withGoal, withRoute } from '../../../../core/scenario/editing/routing.ts';
import type { Drag, Painter, Pointer } from '../../../stage/tool.ts';
import { notices } from '../../../state/notices.svelte.ts';
import { theme } from '../../../state/theme.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import type { EditorTool } from './editor-tool.ts';

/** Waits for a start, and then for an end. */
export class RouteTool implements EditorTool {
  readonly cursor = 'crosshair';
  readonly #editor: Editor;
  #from = $state.raw<Listed>();

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get hint(): string {
    if (!this.#from)
      return 'Drag from a source, crowd, agent or stop to where its people go next. Several routes make a branch.';
    const ground = this.#from.list === 'agents' ? ', or at the point that is their goal' : '';
    return `End at an exit, a waypoint, a waiting area or a path${ground}. Esc cancels.`;
  }

  click(pointer: Pointer): void {
    const [from, target] = [this.#from, this.#targetAt(pointer)];
    this.#from = from ? undefined : target;
    if (from && target)
      this.#editor.add('add a route', (scenario) => withRoute(scenario, from.element.id, target.element.id));
    else if (from?.list === 'agents') {
      const goal = this.#editor.snap(pointer);
      this.#editor.change(`set the goal of "${from.element.name}"`, (scenario) =>
        withGoal(scenario, from.element.id, goal),
      );
    } else if (from)
      notices.show('A route ends at an exit, a waypoint, a waiting area or a path; draw one there first.');
    else if (!target) notices.show('A route starts at a source, a crowd, an agent or a stop on the way; start on one.');
  }

  drag(start: Pointer): Drag | undefined {
    this.#from ??= this.#targetAt(start);
    return (
      this.#from && {
        move: () => undefined,
        end: (pointer) => this.click(pointer),
        cancel: () => (this.#from = undefined),
      }
    );
  }

  key({ key }: KeyboardEvent): boolean {
    if (key !== 'Escape' || !this.#from) return false;
    this.#from = undefined;
    return true;
  }

  readonly paint: Painter = (pen, view) => {
    const { pointer } = this.#editor;
    const { accent } = theme.colours;
    const lit = [this.#from, pointer && this.#targetAt(pointer)].flatMap((listed) => (listed && shapeOf(listed)) ?? []);
    strokeShapes(pen, view, lit, accent, 3);
    const tail = this.#from && anchorOf(this.#from);
    if (!tail || !pointer) return;
    strokePath(pen, accent, 2, () => traceLine(pen, view, [tail, pointer]));
    paintArrowhead(pen, view, tail, pointer, accent, 12);
  };

  #targetAt(pointer: Pointer): Listed | undefined {
    const lists = this.#from ? ROUTE_ENDS : ROUTE_STARTS;
    return this.#editor
      .elementsAt(pointer)
      .find(({ list, element }) => lists.includes(list) && element.id !== this.#from?.element.id);
  }
}
