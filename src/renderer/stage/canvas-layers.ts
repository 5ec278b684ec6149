import Konva from 'konva';
import { toScreen, type View } from '../../core/drawing/pen.ts';
import type { Point } from '../../core/geometry/point.ts';
import { withRaster } from './raster-pen.ts';
import type { Handle, Painter } from './tool.ts';

// Svelte decides when to draw, so that it can see which state each painter reads.
Konva.autoDrawEnabled = false;

const PAINTED = ['ground', 'moving', 'overlay'] as const;
export type LayerName = (typeof PAINTED)[number];

/** The Konva side of the stage. A painted layer is one shape however much it shows; only handles are nodes. */
export class CanvasLayers {
  readonly #stage: Konva.Stage;
  readonly #painted = new Map<LayerName, Konva.Shape>();
  readonly #handleLayer = new Konva.Layer();
  #handles: Handle[] = [];

  constructor(container: HTMLDivElement) {
    this.#stage = new Konva.Stage({ container, width: 1, height: 1 });
    for (const name of PAINTED) {
      const shape = new Konva.Shape({ sceneFunc: () => undefined });
      this.#stage.add(new Konva.Layer({ listening: false }).add(shape));
      this.#painted.set(name, shape);
    }
    this.#stage.add(this.#handleLayer);
    this.#handleLayer.moveDown();
  }

  paint(name: LayerName, view: View, painter: Painter): void {
    const shape = this.#painted.get(name);
    if (!shape || !this.#resize(view)) return;
    shape.sceneFunc((context) => painter(withRaster(context._context), view));
    shape.getLayer()?.drawScene();
  }

  showHandles(view: View, handles: Handle[]): void {
    if (!this.#resize(view) || handles.length + this.#handles.length === 0) return;
    const isInView = ({ x, y }: Point): boolean => x > -10 && y > -10 && x < view.width + 10 && y < view.height + 10;
    this.#handles = handles.filter(({ position }) => isInView(toScreen(view, position)));
    this.#handleLayer.destroyChildren();
    for (const { position, colour, hollow } of this.#handles) {
      const look = hollow
        ? { stroke: colour, strokeWidth: 2, fill: '#0000' }
        : { fill: colour, stroke: '#fff', strokeWidth: 1.5 };
      this.#handleLayer.add(
        new Konva.Circle({
          ...toScreen(view, position),
          radius: 5,
          hitStrokeWidth: 9,
          perfectDrawEnabled: false,
          ...look,
        }),
      );
    }
    this.#handleLayer.draw();
  }

  handleAt(screen: Point): Handle | undefined {
    const node = this.#handles.length ? this.#handleLayer.getIntersection(screen) : null;
    return node ? this.#handles[node.index] : undefined;
  }

  /** Twice the screen's pixels, to stay sharp in print. */
  picture(): Promise<Blob> {
    return this.#stage.toBlob({ pixelRatio: 2 }) as Promise<Blob>;
  }

  destroy(): void {
    this.#stage.destroy();
  }

  /** False while there is no room to draw in. */
  #resize({ width, height }: View): boolean {
    if (width === 0 || height === 0) return false;
    if (width !== this.#stage.width() || height !== this.#stage.height()) {
      // Konva redraws on a resize, and must not run the other layers' old painters.
      for (const shape of this.#painted.values()) shape.sceneFunc(() => undefined);
      this.#stage.size({ width, height });
    }
    return true;
  }
}
