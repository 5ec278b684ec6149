<script lang="ts">
  import { figureAt, figuresSeen } from '../../../../core/drawing/figures-over-video.ts';
  import { clockText, counted } from '../../../../core/facts.ts';
  import type { Staging } from '../../../../core/figures/staging.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import Message from '../../../controls/Message.svelte';
  import Stage from '../../../stage/Stage.svelte';
  import type { Painter, Pointer, Tool } from '../../../stage/tool.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { openVideo, paintFrame } from '../../../video/open-video.svelte.ts';
  import StageCaption from './StageCaption.svelte';
  import { frameAt, paintOverVideo } from './video-frames.ts';

  let { item, staging }: { item: Item<'video'>; staging: Staging } = $props();

  const { video, frames } = openVideo(
    () => item,
    (times) => frameAt(times, clock.time),
  );
  const end = $derived(video.times.at(-1) ?? Infinity);
  const isFilmed = $derived(clock.time >= 0 && clock.time <= end);
  // Virtual people keep step with the picture that is up, even while the next one is late.
  const time = $derived(isFilmed && frames.shown ? video.times[frames.shown.frame] : clock.time);
  const figures = $derived(video.solved && frames.shown ? figuresSeen(staging.troupes, time, video.solved) : []);
  const fault = $derived(frames.error ?? video.calibrationProblem);

  const ground: Painter = (pen, view) => paintFrame(pen, view, frames.shown);
  const moving: Painter = (pen, view) => {
    const id = selection.person;
    paintOverVideo(pen, view, video, figures, id === undefined ? undefined : { id, colour: theme.colours.highlight });
  };
  const tool: Tool = {
    hint: 'Space plays. The drawn figures are virtual; click one to select them. Drag to pan, wheel to zoom, F to fit.',
    click: (pointer) => (selection.person = figureAt(figures, pointer)?.id),
  };

  function describe(pointer: Pointer): string {
    const spot = video.solved?.floorToGround(pointer);
    return spot ? `x ${spot.x.toFixed(2)} m   y ${spot.y.toFixed(2)} m` : 'beyond the horizon';
  }
</script>

<Stage
  scene="over video {item.id}"
  bounds={{ minX: 0, minY: 0, maxX: video.size.width, maxY: video.size.height }}
  isVideo
  {ground}
  {moving}
  {tool}
  {describe}
/>
<StageCaption
  text={frames.shown ? `${counted(figures.length, 'virtual person', 'virtual people')} in the picture` : 'Loading…'}
>
  <Message tone="error" text={fault}>
    {#if frames.error}<button onclick={() => frames.retry()}>Try again</button>{/if}
  </Message>
  {#if !isFilmed && !fault}
    <Message tone="info" text="The video runs from 00:00.0 to {clockText(end)}, so a still stands in for it here." />
  {/if}
</StageCaption>
