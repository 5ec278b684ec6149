import { toWorld } from '../../core/drawing/pen.ts';
import { distance, type Point } from '../../core/geometry/point.ts';
import { attempt } from '../state/notices.svelte.ts';
import type { Drag, Pointer, Tool } from './tool.ts';
import type { Viewport } from './viewport.svelte.ts';

/** Screen pixels that a press may wander and still be a click. */
const CLICK_SLACK = 4;

type Target = Pick<Tool, 'click' | 'drag'>;

type State =
  | { name: 'idle' }
  | { name: 'pressed'; at: Point; start: Pointer; target: Target }
  | { name: 'panning'; at: Point }
  | { name: 'dragging'; drag: Drag };

/** Turns the pointer's events into clicks, drags and pans. */
export class Gestures {
  state = $state.raw<State>({ name: 'idle' });
  readonly #viewport: Viewport;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  pointerAt(event: MouseEvent): Pointer {
    const { view } = this.#viewport;
    return { ...toWorld(view, screenPoint(event)), pixel: 1 / view.scale, shift: event.shiftKey, alt: event.altKey };
  }

  down(event: PointerEvent, target: Target): void {
    if (this.state.name !== 'idle' || event.button > 1) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    const at = screenPoint(event);
    this.state =
      event.button === 1 ? { name: 'panning', at } : { name: 'pressed', at, start: this.pointerAt(event), target };
  }

  move(event: PointerEvent): void {
    const at = screenPoint(event);
    if (this.state.name === 'pressed' && distance(at, this.state.at) > CLICK_SLACK) {
      const drag = this.state.target.drag?.(this.state.start);
      this.state = drag ? { name: 'dragging', drag } : { name: 'panning', at: this.state.at };
    }
    if (this.state.name === 'dragging') this.state.drag.move(this.pointerAt(event));
    if (this.state.name === 'panning') {
      this.#viewport.pan(at.x - this.state.at.x, at.y - this.state.at.y);
      this.state = { name: 'panning', at };
    }
  }

  up(event: PointerEvent): void {
    const { state } = this;
    const pointer = this.pointerAt(event);
    this.state = { name: 'idle' };
    if (state.name === 'pressed') void attempt(() => state.target.click?.(state.start));
    if (state.name === 'dragging') void attempt(() => state.drag.end(pointer));
  }

  cancel(): void {
    if (this.state.name === 'dragging') this.state.drag.cancel();
    this.state = { name: 'idle' };
  }
}

export function screenPoint(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as HTMLElement).getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}
