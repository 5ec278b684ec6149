import { paintBox } from '../../../../core/drawing/people-overlay.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { InputError } from '../../../../core/input-error.ts';
import type { Box } from '../../../../core/tracking/picture.ts';
import type { Pointer } from '../../../stage/tool.ts';
import { attempt } from '../../../state/notices.svelte.ts';
import type { Assistant } from '../assistant.svelte.ts';
import type { Tracking } from '../tracking.svelte.ts';
import { personHandles } from './person-handles.ts';
import type { TrackTool } from './track-tool.ts';

/** Pixels. */
const SMALLEST_SIDE = 4;

function boxBetween(a: Point, b: Point): Box {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

/** Assisted tracking: a click or a box, and the tracker does the rest. */
export function followTool(tracking: Tracking, assistant: Assistant, pixel: () => number): TrackTool {
  let box = $state.raw<Box>();
  /** For the keyboard, which cannot drag: the first corner of a box. */
  let corner = $state.raw<Point>();

  function follow(target: Box | Point, { shift }: Pointer): void {
    if ('width' in target && Math.min(target.width, target.height) < SMALLEST_SIDE) {
      throw new InputError('That box is too small; drag from one corner of the person to the opposite one.');
    }
    void attempt(() => assistant.follow(tracking.shownFrame, target, shift ? -1 : 1));
  }

  function click(pointer: Pointer): void {
    const start = corner;
    corner = !start && pointer.alt && tracking.cursor?.byKeyboard ? pointer : undefined;
    if (!corner) follow(start ? boxBetween(start, pointer) : { x: pointer.x, y: pointer.y }, pointer);
  }

  return {
    cursor: 'crosshair',
    click,
    drag: (start) => ({
      move: (pointer) => (box = boxBetween(start, pointer)),
      cancel: () => (box = undefined),
      end(pointer) {
        box = undefined;
        follow(boxBetween(start, pointer), pointer);
      },
    }),
    paint(pen, view) {
      const shown = box ?? (corner && tracking.cursor && boxBetween(corner, tracking.cursor));
      if (shown) paintBox(pen, view, shown, '#ffffff', 1.5);
    },
    get hint() {
      if (assistant.isRunning) return 'Following. Escape stops, and keeps what has been tracked.';
      const { person } = tracking;
      return `Click or box ${person ? `person ${person.id} to follow them on from here (N for a new person)` : 'someone to follow them'}. With Shift, backward. Alt+Enter starts a box from the keyboard.`;
    },
    get handles() {
      return personHandles(tracking, assistant, pixel(), click);
    },
  };
}
