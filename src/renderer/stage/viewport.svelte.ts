import { fitView, toWorld, type View } from '../../core/drawing/pen.ts';
import type { Bounds, Point } from '../../core/geometry/point.ts';
import { clamp } from '../../core/statistics.ts';

/** Where the user has moved the view to. It holds the centre, so that it survives a change of size. */
interface Camera {
  centre: Point;
  scale: number;
}

/** By scene, so that a scene keeps its view from one workspace to the next, and two stages of it move together. */
const cameras = $state<Record<string, Camera | undefined>>({});

/** How far the view may be zoomed from the one that fits. */
const ZOOM_RANGE = 500;

export class Viewport {
  width = $state(0);
  height = $state(0);
  readonly #scene: () => { key: string; bounds: Bounds; yUp: boolean };

  constructor(scene: () => { key: string; bounds: Bounds; yUp: boolean }) {
    this.#scene = scene;
  }

  readonly #fitted = $derived.by(() => {
    const { bounds, yUp } = this.#scene();
    return fitView(bounds, { width: this.width, height: this.height, yUp }, yUp ? 40 : 8);
  });

  /** Fits the scene until the user moves it. */
  readonly view: View = $derived.by(() => {
    const camera = cameras[this.#scene().key];
    if (!camera) return this.#fitted;
    const { centre, scale } = camera;
    const { width, height, yUp } = this.#fitted;
    return {
      width,
      height,
      yUp,
      scale,
      offsetX: width / 2 - scale * centre.x,
      offsetY: height / 2 - (yUp ? -scale : scale) * centre.y,
    };
  });

  fit(): void {
    cameras[this.#scene().key] = undefined;
  }

  /** Keeps the view where it is while the scene's bounds change, as they do during an edit. */
  hold(): void {
    this.pan(0, 0);
  }

  /** Screen pixels. */
  pan(dx: number, dy: number): void {
    this.centreOn(toWorld(this.view, { x: this.width / 2 - dx, y: this.height / 2 - dy }));
  }

  centreOn(centre: Point, scale = this.view.scale): void {
    cameras[this.#scene().key] = { centre, scale };
  }

  /** What is under `pivot`, in screen pixels, stays there. */
  zoom(factor: number, pivot: Point = { x: this.width / 2, y: this.height / 2 }): void {
    const scale = clamp(this.view.scale * factor, this.#fitted.scale / ZOOM_RANGE, this.#fitted.scale * ZOOM_RANGE);
    const kept = this.view.scale / scale;
    this.centreOn(
      toWorld(this.view, {
        x: pivot.x + (this.width / 2 - pivot.x) * kept,
        y: pivot.y + (this.height / 2 - pivot.y) * kept,
      }),
      scale,
    );
  }
}
