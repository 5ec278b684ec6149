<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ColourScale } from '../../../../core/drawing/heat.ts';
  import { writeText } from '../../../../core/drawing/pen.ts';
  import type { Point } from '../../../../core/geometry/point.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import { screenPoint } from '../../../stage/gestures.svelte.ts';
  import { sharpPen } from '../../../stage/sharp-canvas.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { status } from '../../../state/status.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { type Axis, PlotFrame } from './plot-frame.ts';

  interface Props {
    title: string;
    x: Axis;
    y: Axis;
    /** Pixels. Without it, the plot fills the room that it is given. */
    height?: number;
    scale?: ColourScale;
    paint: (pen: CanvasRenderingContext2D, frame: PlotFrame) => void;
    /** The values under the pointer in words, for the status bar. */
    describe?: (values: Point) => string;
    pick?: (values: Point, frame: PlotFrame) => void;
  }

  let { title, x, y, height: fixedHeight, scale, paint, describe, pick }: Props = $props();
  /** Pixels at the right for the colour scale. */
  const SCALE_ROOM = 52;
  let width = $state(0);
  let height = $state(0);
  let canvas: HTMLCanvasElement;
  const frame = $derived(new PlotFrame(x, y, width - (scale ? SCALE_ROOM : 0), height));

  function draw(): void {
    if (!width || !height) return;
    const pen = sharpPen(canvas, width, height);
    pen.fillStyle = theme.colours.stage;
    pen.fillRect(0, 0, width, height);
    frame.paintAxes(pen, theme.colours);
    if (scale) paintScale(pen, scale);
    pen.beginPath();
    pen.rect(frame.left, frame.top, frame.width, frame.height);
    pen.clip();
    paint(pen, frame);
  }

  function paintScale(pen: CanvasRenderingContext2D, { title: meaning, ticks, channels }: ColourScale): void {
    const [left, bottom] = [width - SCALE_ROOM - 4, frame.top + frame.height];
    for (let pixel = 0; pixel < frame.height; pixel++) {
      pen.fillStyle = `rgb(${channels(pixel / frame.height).join(',')})`;
      pen.fillRect(left, bottom - pixel - 1.5, 8, 1.5);
    }
    ticks.forEach((tick, n) => {
      const at = { x: left + 12, y: bottom - (n * (frame.height - 8)) / (ticks.length - 1) };
      writeText(pen, tick, at, theme.colours.quiet);
    });
    pen.save();
    pen.translate(width - 5, frame.top + frame.height / 2);
    pen.rotate(-Math.PI / 2);
    writeText(pen, meaning, { x: 0, y: 0 }, theme.colours.quiet, 'center');
    pen.restore();
  }

  const picture = (): Promise<Blob> => new Promise((done) => canvas.toBlob((blob) => done(blob as Blob)));
  const save: Command = $derived({
    group: 'Graph',
    title: `Save “${title}” as a picture…`,
    run: () => saveFile(`${title}.png`, picture),
  });
  commands.use(() => [save]);

  function point(event: PointerEvent): void {
    const values = event.type === 'pointerleave' ? undefined : frame.valuesAt(screenPoint(event));
    status.position = (values && describe?.(values)) ?? '';
    if (values && event.buttons === 1) pick?.(values, frame);
  }
</script>

<figure>
  <figcaption class="row">
    <span class="grow clip">{title}</span><CommandButton command={save} icon={Download} />
  </figcaption>
  <div
    role="img"
    aria-label={title}
    class:pickable={pick}
    style:flex={fixedHeight ? `0 0 ${fixedHeight}px` : 1}
    bind:clientWidth={width}
    bind:clientHeight={height}
    onpointerdown={point}
    onpointermove={point}
    onpointerleave={point}
  >
    <canvas bind:this={canvas} {@attach draw}></canvas>
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  div {
    position: relative;
    touch-action: none;
  }
  .pickable {
    cursor: crosshair;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: var(--radius);
  }
</style>
