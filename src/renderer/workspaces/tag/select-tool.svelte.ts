import { withCompanions } from '../../../core/behaviour/groups/grouping.ts';
import { toScreen, withOpacity } from '../../../core/drawing/pen.ts';
import { distance, type Point } from '../../../core/geometry/point.ts';
import type { Box } from '../../../core/tracking/picture.ts';
import type { Drag, Painter, Pointer, Tool } from '../../stage/tool.ts';
import { selection } from '../../state/selection.svelte.ts';
import { theme } from '../../state/theme.svelte.ts';

/** Someone who is in view now, in the stage's units. */
export interface Figure {
  id: string;
  at: Point;
  box?: Box;
}

/** Screen pixels by which a click may miss a person's centre. */
const REACH = 14;

/** Selects one person, several, or a whole group, on a plan or over a video. */
export class SelectTool implements Tool {
  readonly hint =
    'Click a person, Shift-click or drag round several, double-click for their group. Then press a behaviour’s key. Alt-drag pans.';
  #band = $state.raw<[Point, Point]>();
  readonly #figures: () => Figure[];
  readonly #groups: () => string[][];

  constructor(figures: () => Figure[], groups: () => string[][]) {
    this.#figures = figures;
    this.#groups = groups;
  }

  #under(pointer: Pointer): string | undefined {
    const { x, y } = pointer;
    const isHit = ({ at, box }: Figure): boolean =>
      distance(at, pointer) <= REACH * pointer.pixel ||
      (box !== undefined && x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height);
    return this.#figures()
      .filter(isHit)
      .sort((a, b) => distance(a.at, pointer) - distance(b.at, pointer))[0]?.id;
  }

  #select(ids: string[], { shift }: Pointer): void {
    selection.people = shift ? [...selection.people.filter((id) => !ids.includes(id)), ...ids] : ids;
  }

  click(pointer: Pointer): void {
    const id = this.#under(pointer);
    if (!pointer.shift) selection.person = id;
    else if (id !== undefined) selection.toggle(id);
  }

  doubleClick(pointer: Pointer): void {
    const id = this.#under(pointer);
    if (id !== undefined) this.#select(withCompanions(this.#groups(), [id]), pointer);
  }

  drag(start: Pointer): Drag | undefined {
    if (start.alt) return undefined;
    return {
      move: (pointer) => (this.#band = [start, pointer]),
      end: (end) => {
        this.#band = undefined;
        const isInside = ({ at }: Figure): boolean =>
          (at.x - start.x) * (at.x - end.x) <= 0 && (at.y - start.y) * (at.y - end.y) <= 0;
        this.#select(
          this.#figures()
            .filter(isInside)
            .map(({ id }) => id),
          start,
        );
      },
      cancel: () => (this.#band = undefined),
    };
  }

  readonly paint: Painter = (pen, view) => {
    if (!this.#band) return;
    const [from, to] = this.#band.map((corner) => toScreen(view, corner));
    pen.fillStyle = pen.strokeStyle = theme.colours.accent;
    pen.lineWidth = 1;
    withOpacity(pen, 0.15, () => pen.fillRect(from.x, from.y, to.x - from.x, to.y - from.y));
    pen.strokeRect(from.x, from.y, to.x - from.x, to.y - from.y);
  };
}
