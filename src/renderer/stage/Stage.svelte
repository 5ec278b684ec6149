<script lang="ts">
  import { paintGrid, paintScaleBar } from '../../core/drawing/plan.ts';
  import type { Bounds } from '../../core/geometry/point.ts';
  import { pictureCommand } from './picture-command.ts';
  import { type Command, commands } from '../state/commands.svelte.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { status } from '../state/status.svelte.ts';
  import { theme } from '../state/theme.svelte.ts';
  import { CanvasLayers } from './canvas-layers.ts';
  import { Gestures, screenPoint } from './gestures.svelte.ts';
  import type { Handle, Painter, Pointer, Tool } from './tool.ts';
  import { Viewport } from './viewport.svelte.ts';

  interface Props {
    /** Stages of the same scene share their view. */
    scene: string | number;
    /** What "fit" shows. */
    bounds: Bounds;
    /** Pixels with y down, and no metre grid. */
    isVideo?: boolean;
    /** What changes seldom. */
    ground?: Painter;
    /** What changes with the clock. */
    moving?: Painter;
    /** On top: legends and the like. */
    overlay?: Painter;
    handles?: Handle[];
    tool: Tool;
    /** The pointer's position in words, for the status bar. */
    describe?: (pointer: Pointer) => string;
    /** A second stage beside the main one leaves the keys to it. */
    secondary?: boolean;
  }

  let {
    scene,
    bounds,
    isVideo = false,
    ground,
    moving,
    overlay,
    handles = [],
    tool,
    describe,
    secondary,
  }: Props = $props();

  export const viewport = new Viewport(() => ({ key: `${project.path} ${scene}`, bounds, yUp: !isVideo }));
  const gestures = new Gestures(viewport);
  let layers = $state.raw<CanvasLayers>();
  let isOverHandle = $state(false);
  const cursor = $derived(gestures.state.name === 'panning' ? 'grabbing' : isOverHandle ? 'move' : tool.cursor);

  function mount(container: HTMLDivElement): () => void {
    const made = (layers = new CanvasLayers(container));
    return () => made.destroy();
  }

  $effect(() =>
    layers?.paint('ground', viewport.view, (pen, view) => {
      pen.fillStyle = theme.colours.stage;
      pen.fillRect(0, 0, view.width, view.height);
      if (!isVideo) paintGrid(pen, view, theme.palette);
      ground?.(pen, view);
    }),
  );
  $effect(() => layers?.paint('moving', viewport.view, (pen, view) => moving?.(pen, view)));
  $effect(() =>
    layers?.paint('overlay', viewport.view, (pen, view) => {
      if (!isVideo) paintScaleBar(pen, view, theme.palette);
      overlay?.(pen, view);
    }),
  );
  $effect(() => layers?.showHandles(viewport.view, handles));
  $effect(() => {
    if (secondary) return;
    status.hint = tool.hint;
    return () => Object.assign(status, { hint: '', position: '' });
  });

  const group = 'Stage';
  const own: Command[] = [
    { group, title: 'Fit to the stage', keys: ['f'], run: () => viewport.fit() },
    { group, title: 'Zoom in', keys: ['=', 'Shift++'], run: () => viewport.zoom(1.4) },
    { group, title: 'Zoom out', keys: ['-'], run: () => viewport.zoom(1 / 1.4) },
    pictureCommand(
      () => selection.item?.name,
      () => layers?.picture() ?? '',
    ),
  ];
  commands.use(() => (secondary ? [] : own));

  function onpointerdown(event: PointerEvent): void {
    const handle = layers?.handleAt(screenPoint(event));
    gestures.down(
      event,
      handle ? { drag: handle.drag, click: handle.click ?? ((pointer) => tool.click?.(pointer)) } : tool,
    );
  }

  function onpointermove(event: PointerEvent): void {
    gestures.move(event);
    const pointer = gestures.pointerAt(event);
    status.position = describe?.(pointer) ?? `x ${pointer.x.toFixed(2)} m   y ${pointer.y.toFixed(2)} m`;
    if (gestures.state.name === 'idle') isOverHandle = Boolean(layers?.handleAt(screenPoint(event)));
    tool.hover?.(pointer);
  }

  function onpointerleave(): void {
    status.position = '';
    tool.hover?.(undefined);
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    // Firefox counts lines, and a pinch on a touchpad comes as small steps with Ctrl.
    const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 4 : 1);
    viewport.zoom(Math.exp(-pixels / 600), screenPoint(event));
  }

  /** Before any command: Escape must roll a gesture back, and do nothing else. */
  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || gestures.state.name === 'idle') return;
    gestures.cancel();
    event.preventDefault();
  }
</script>

<svelte:window onkeydowncapture={cancelOnEscape} />

<div
  class="stage"
  role="application"
  aria-label={secondary ? 'Second stage' : 'Stage'}
  data-view="{viewport.view.scale} {viewport.view.offsetX} {viewport.view.offsetY}"
  style:cursor
  bind:clientWidth={viewport.width}
  bind:clientHeight={viewport.height}
  {onpointerdown}
  {onpointermove}
  {onpointerleave}
  onpointerup={(event) => gestures.up(event)}
  onpointercancel={() => gestures.cancel()}
  ondblclick={(event) => attempt(() => tool.doubleClick?.(gestures.pointerAt(event)))}
  {onwheel}
>
  <div {@attach mount}></div>
</div>

<style>
  .stage {
    position: relative;
    flex: 1;
    min-width: 0;
    height: 100%;
    overflow: hidden;
    touch-action: none;
  }
  .stage > div {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
