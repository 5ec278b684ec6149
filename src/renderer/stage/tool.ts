import type { View } from '../../core/drawing/pen.ts';
import type { Point } from '../../core/geometry/point.ts';

/** Reads whatever state it likes: its layer is drawn again when any of that changes. */
export type Painter = (pen: CanvasRenderingContext2D, view: View) => void;

/** In world units: metres on a plan, pixels on a video. */
export interface Pointer extends Point {
  /** World units in one screen pixel, for tolerances. */
  pixel: number;
  shift: boolean;
  alt: boolean;
}

/** One gesture, and so one step of undo. Escape cancels it. */
export interface Drag {
  move(pointer: Pointer): void;
  end(pointer: Pointer): void;
  cancel(): void;
}

export interface Tool {
  /** What it does now, and its keys, for the status bar. */
  hint: string;
  cursor?: string;
  click?(pointer: Pointer): void;
  doubleClick?(pointer: Pointer): void;
  /** Asked once the pointer has moved with the button down. Without a drag, the stage pans. */
  drag?(start: Pointer): Drag | undefined;
  /** Undefined when the pointer leaves. */
  hover?(pointer: Pointer | undefined): void;
}

/** Something that can be grabbed, whatever the tool. */
export interface Handle {
  /** Stays the same while it is dragged. */
  id: string;
  position: Point;
  colour: string;
  hollow?: boolean;
  click?(pointer: Pointer): void;
  drag(start: Pointer): Drag;
}
