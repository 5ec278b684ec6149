import { toScreen, type View, withOpacity } from '../../../../core/drawing/pen.ts';
import { fillShapes, strokeShapes } from '../../../../core/drawing/scenario-shapes.ts';
import { boundsAround } from '../../../../core/geometry/area.ts';
import { distance, type Point } from '../../../../core/geometry/point.ts';
import type { Listed } from '../../../../core/scenario/editing/elements.ts';
import { shapeOf, withMoved, withShape } from '../../../../core/scenario/editing/figures.ts';
import { type Grip, gripsOf } from '../../../../core/scenario/editing/grips.ts';
import { pencils } from '../../../../core/scenario/editing/pencils.ts';
import { linesOf } from '../../../../core/scenario/editing/shapes.ts';
import type { Drag, Handle, Painter, Pointer } from '../../../stage/tool.ts';
import { theme } from '../../../state/theme.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import type { EditorTool } from './editor-tool.ts';

/** Screen pixels: from a rectangle to its turning grip, and the half of a side that is too short to split. */
const TURN_REACH = 22;
const SHORT_HALF = 14;
/** More grips than this in view could not be told apart. Zooming in brings them back. */
const MOST_GRIPS = 120;

/** Idle, moving the selection, moving a grip, or drawing a box around things. */
export class SelectTool implements EditorTool {
  readonly #editor: Editor;
  #box = $state.raw<Point[]>();
  #hovered = $state.raw<Listed>();

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get hint(): string {
    return this.#editor.selected.size
      ? 'Drag to move; drag a dot to reshape, a ring to add a corner. Shift adds to the selection, Alt does not snap, arrows nudge.'
      : 'Click to select, and again for what is underneath. Drag a box to select several. Middle drag or H pans, F fits.';
  }

  get cursor(): string | undefined {
    return this.#hovered && this.#hovered.list !== 'floor' ? 'pointer' : undefined;
  }

  hover(pointer: Pointer | undefined): void {
    this.#hovered = pointer && !this.#box ? this.#editor.elementsAt(pointer)[0] : undefined;
  }

  click(pointer: Pointer): void {
    const { selected } = this.#editor;
    const under = this.#editor.elementsAt(pointer);
    const things = under.filter(({ list }) => list !== 'floor');
    const ids = (things.length ? things : under).map(({ element }) => element.id);
    if (pointer.shift) {
      const others = [...selected].filter((id) => id !== ids[0]);
      return this.#editor.select(selected.has(ids[0]) ? others : [...others, ...ids.slice(0, 1)]);
    }
    const depth = selected.size === 1 ? (ids.findIndex((id) => selected.has(id)) + 1) % ids.length : 0;
    this.#editor.select(ids.slice(depth, depth + 1));
  }

  drag(start: Pointer): Drag {
    const editor = this.#editor;
    const under = editor.elementsAt(start).filter(({ list }) => list !== 'routes');
    const isSelected = ({ element }: Listed): boolean => editor.selected.has(element.id);
    // The floor is under everything, so it is only taken along when it was chosen, and nothing else is there.
    const things = under.filter(({ list }) => list !== 'floor');
    const grabbed = things.find(isSelected) ?? things[0] ?? under.find(isSelected);
    if (!grabbed || (start.shift && !isSelected(grabbed))) return this.#boxing(start);
    if (!isSelected(grabbed)) editor.select([grabbed.element.id]);
    return this.#moving(start, grabbed);
  }

  handles(view: View): Handle[] {
    const editor = this.#editor;
    const [only] = editor.selection;
    const shape = editor.selection.length === 1 && shapeOf(only);
    if (!shape) return [];
    const grips = gripsOf(shape, TURN_REACH / view.scale).filter(({ position, role, neighbour = position }) => {
      const { x, y } = toScreen(view, position);
      const hasRoom = role !== 'middle' || distance(position, neighbour) * view.scale > SHORT_HALF;
      return hasRoom && x >= 0 && y >= 0 && x <= view.width && y <= view.height;
    });
    return grips.length > MOST_GRIPS ? [] : grips.map((grip) => this.#handleFor(only.element.id, grip));
  }

  readonly paint: Painter = (pen, view) => {
    const { accent } = theme.colours;
    const box = this.#box && pencils.rectangle.shapeOf(this.#box);
    if (box) {
      fillShapes(pen, view, [box], accent, 0.08);
      strokeShapes(pen, view, [box], accent, 1);
    }
    const hovered = this.#hovered;
    const isOffered = hovered && hovered.list !== 'floor' && !this.#editor.selected.has(hovered.element.id);
    const shape = isOffered && this.#editor.shown === this.#editor.scenario && shapeOf(hovered);
    if (shape) withOpacity(pen, 0.45, () => strokeShapes(pen, view, [shape], accent, 3));
  };

  #handleFor(id: string, grip: Grip): Handle {
    const editor = this.#editor;
    return {
      id: grip.id,
      position: grip.position,
      colour: grip.id === editor.corner ? theme.colours.highlight : theme.colours.accent,
      hollow: grip.role !== 'corner',
      click: () => (editor.corner = grip.role === 'corner' ? grip.id : undefined),
      drag: () => {
        editor.corner = undefined;
        return editor.drag(`reshape ${editor.subject}`, (pointer) => {
          const to =
            grip.role === 'turn' ? pointer : editor.snap(pointer, { ignored: editor.selected, last: grip.neighbour });
          return (scenario) => withShape(scenario, id, grip.movedTo(to));
        });
      },
    };
  }

  /** It is the corner nearest to the pointer that snaps, so that things can be set against each other. */
  #moving(start: Pointer, grabbed: Listed): Drag {
    const editor = this.#editor;
    const { selected } = editor;
    const shape = shapeOf(grabbed);
    const corners = !shape ? [start] : shape.shape === 'circle' ? [shape.centre] : linesOf(shape).flat();
    const lead = corners.reduce((best, corner) => (distance(corner, start) < distance(best, start) ? corner : best));
    return editor.drag(`move ${editor.subject}`, (pointer) => {
      const carried = { ...pointer, x: lead.x + pointer.x - start.x, y: lead.y + pointer.y - start.y };
      const to = editor.snap(carried, { ignored: selected, last: lead });
      return (scenario) => withMoved(scenario, selected, { shift: { x: to.x - lead.x, y: to.y - lead.y } });
    });
  }

  #boxing(start: Pointer): Drag {
    const editor = this.#editor;
    return {
      move: (pointer) => (this.#box = [start, pointer]),
      end: (pointer) => {
        this.#box = undefined;
        editor.select([
          ...(start.shift ? editor.selected : []),
          ...editor.index.idsWithin(boundsAround([start, pointer])),
        ]);
      },
      cancel: () => (this.#box = undefined),
    };
  }
}
