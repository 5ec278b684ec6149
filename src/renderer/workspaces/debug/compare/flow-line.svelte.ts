import type { FlowLine } from '../../../../core/analysis/compare/flow.ts';
import { distance, type Point } from '../../../../core/geometry/point.ts';
import type { Drag, Pointer } from '../../../stage/tool.ts';
import { call } from '../../../state/api.ts';
import { edits } from '../../../state/edits.ts';
import { attempt } from '../../../state/notices.svelte.ts';
import { project } from '../../../state/project.svelte.ts';

/** Metres. A shorter line is a slip of the hand. */
const SHORTEST = 0.05;

/** The line that is kept with a reference, and the one being dragged. Make it while a component is set up. */
export class EditedLine {
  #draft = $state.raw<FlowLine>();
  #kept = $state.raw<{ reference: number; line: FlowLine | undefined }>();
  readonly #reference: () => number | undefined;

  constructor(reference: () => number | undefined) {
    this.#reference = reference;
    // An undo changes no item, so the line is read again with each new state of the project.
    $effect(() => {
      const id = project.app && reference();
      if (id) void edits.inTurn(() => this.#read(id)).catch(() => (this.#kept = undefined));
    });
  }

  get line(): FlowLine | undefined {
    return this.#draft ?? (this.#kept?.reference === this.#reference() ? this.#kept?.line : undefined);
  }

  async keep(line: FlowLine | undefined): Promise<void> {
    const reference = this.#reference();
    if (reference === undefined || (line && distance(line.from, line.to) < SHORTEST)) return;
    await edits.inTurn(async () => {
      await call('setFlowLine', { reference, line });
      this.#kept = { reference, line };
    });
  }

  /** Moves one end while the other stays at `anchor`. */
  drag(end: keyof FlowLine, anchor: Point): Drag {
    const fixed = inCentimetres(anchor);
    const lineTo = (pointer: Pointer): FlowLine => {
      const moved = inCentimetres(pointer);
      const axis = Math.abs(moved.x - fixed.x) < Math.abs(moved.y - fixed.y) ? 'x' : 'y';
      if (pointer.shift) moved[axis] = fixed[axis];
      return { from: fixed, to: fixed, [end]: moved };
    };
    const clear = (): void => void (this.#draft = undefined);
    return {
      move: (pointer) => (this.#draft = lineTo(pointer)),
      end: (pointer) => void attempt(() => this.keep(lineTo(pointer))).then(clear),
      cancel: clear,
    };
  }

  async #read(reference: number): Promise<void> {
    this.#kept = { reference, line: await call('flowLine', { reference }) };
  }
}

function inCentimetres({ x, y }: Point): Point {
  return { x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100 };
}
