<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Film from '@lucide/svelte/icons/film';
  import { untrack } from 'svelte';
  import { presenceOfPeople, presenceOfTracks } from '../../../core/behaviour/presence.ts';
  import { hasTracks, type Item, type RecordingKind } from '../../../core/project/item.ts';
  import { timeSpanOf } from '../../../core/trajectories/recording.ts';
  import CommandButton from '../../controls/CommandButton.svelte';
  import Legend from '../../controls/Legend.svelte';
  import Pending from '../../controls/Pending.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import DisplayToggles from '../../stage/DisplayToggles.svelte';
  import { call } from '../../state/api.ts';
  import { clock } from '../../state/clock.svelte.ts';
  import { type Command, commands } from '../../state/commands.svelte.ts';
  import { loaded } from '../../state/loaded.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import Timeline from '../../timeline/Timeline.svelte';
  import { openVideo } from '../../video/open-video.svelte.ts';
  import MissingVideo from '../track/panels/MissingVideo.svelte';
  import { finishForgottenIntervals } from './intervals.svelte.ts';
  import { TAG_PANELS } from './panels.ts';
  import { tagLanes } from './tag-lanes.ts';
  import { Tagging } from './tagging.svelte.ts';
  import TagStage from './TagStage.svelte';

  let { item }: { item: Item<RecordingKind> } = $props();

  /** Seconds across the timeline at first, so that the tags of a long recording are wide enough to take hold of. */
  const OPENING_SPAN = 60;
  let prefersPlan = $state(false);
  const isOverVideo = $derived(item.kind === 'video' && !(prefersPlan && hasTracks(item)));
  const film =
    untrack(() => item.kind) === 'video'
      ? openVideo(
          () => item as Item<'video'>,
          () => (isOverVideo ? clock.frame : untrack(() => clock.frame)),
        )
      : undefined;
  // By revision alone, so that correcting a group does not load every track again.
  const loading = loaded(
    () => (hasTracks(item) ? { id: item.id, revision: item.revision } : undefined),
    ({ id }) => call('recording', { item: id }),
  );
  const presence = $derived(
    film ? presenceOfPeople(film.video.people, film.video.times) : presenceOfTracks(loading.value?.tracks ?? []),
  );
  const tagging: Tagging = new Tagging({
    get item() {
      return item;
    },
    get recording() {
      return recording;
    },
    get presence() {
      return presence;
    },
  });
  const recording = $derived(loading.value && { ...loading.value, groups: tagging.grouping.groups });
  finishForgottenIntervals(tagging);

  const isLoaded = $derived(film ? film.video.times.length > 0 : loading.value !== undefined);
  $effect.pre(() => {
    if (!isLoaded) return;
    const times = film?.video.times;
    clock.cover(times ? { start: 0, end: times[times.length - 1] } : timeSpanOf(loading.value?.tracks ?? []), times);
  });
  let lanes = $state<Timeline>();
  $effect(() => {
    if (lanes) untrack(() => lanes?.show(clock.time - OPENING_SPAN / 4, OPENING_SPAN));
  });

  const switchView: Command = {
    group: 'Tag',
    title: 'Switch between the video and the plan',
    keys: ['v'],
    enabled: () => hasTracks(item),
    run: () => (prefersPlan = !prefersPlan),
  };
  const tabs = TAG_PANELS.map(({ label }) => ({
    label,
    command: { group: 'Tag', title: `Show the ${label} panel`, run: () => (tagging.panel = label) },
  }));
  commands.use(() => [...tabs.map(({ command }) => command), ...(film ? [switchView] : [])]);

  const next = $derived(
    item.kind === 'run'
      ? ({ workspace: 'debug', text: 'debug this run' } as const)
      : hasTracks(item)
        ? ({ workspace: 'graph', text: 'build a graph' } as const)
        : ({ workspace: 'track', text: 'calibrate the video' } as const),
  );

  /** Tagging goes on by keyboard, where Space must play, and not press the button that the mouse last did. */
  function releaseFocus({ detail: clicks }: MouseEvent): void {
    if (clicks > 0) document.querySelector<HTMLElement>('button:focus:not([data-keeps-focus], dialog *)')?.blur();
  }
</script>

<svelte:window onclick={releaseFocus} />

{#snippet timeline()}
  <Timeline bind:this={lanes} lanes={tagLanes(tagging)} selectsSeveral>
    {#if tagging.panel === 'Tags'}<span class="quiet clip">
        Drag a tag or its ends. Ctrl and the wheel zoom.
      </span>{:else}
      <Legend entries={tagging.behaviours.map(({ name, colour }) => ({ label: name, colour }))} dense />{/if}
  </Timeline>
{/snippet}

<WorkspaceLayout timeline={isLoaded ? timeline : undefined}>
  {#snippet tools()}
    {#if film && hasTracks(item)}<CommandButton
        command={switchView}
        icon={Film}
        text="Video"
        pressed={isOverVideo}
      />{/if}
    {#if !isOverVideo}<DisplayToggles offered={['paths', 'trails']} />{/if}
    <span class="grow"></span>
    <Legend
      entries={[
        { label: 'Untagged', colour: theme.colours.ghost },
        { label: 'Together', colour: `${theme.colours.person}60` },
        { label: 'Selected', colour: theme.colours.highlight, hollow: true },
      ]}
    />
  {/snippet}

  {#if film?.frames.error && isOverVideo && item.kind === 'video'}
    <MissingVideo {item} frames={film.frames} />
  {:else if isLoaded && (isOverVideo || loading.value)}
    <TagStage {tagging} film={isOverVideo ? film : undefined} />
  {:else}
    <Pending of={loading} />
  {/if}

  {#snippet inspector()}
    <div class="inspector">
      <div class="row tabs" role="group" aria-label="Panels">
        {#each tabs as { label, command } (label)}
          <CommandButton {command} text={label} pressed={tagging.panel === label} />
        {/each}
      </div>
      {#each TAG_PANELS as { label, component: Panel } (label)}
        <div class="panel" hidden={tagging.panel !== label}><Panel {tagging} /></div>
      {/each}
      <div class="stack next">
        <button class="primary" onclick={() => selection.show(item, next.workspace)}>
          Next: {next.text}
          <ArrowRight size={15} />
        </button>
      </div>
    </div>
  {/snippet}
</WorkspaceLayout>

<style>
  .inspector {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .tabs {
    flex: none;
    gap: 2px;
    height: 34px;
    padding: 0 6px;
    border-bottom: 1px solid var(--border);
  }
  .tabs :global(button) {
    flex: 1;
  }
  .panel {
    flex: 1;
    overflow-y: auto;
  }
  .next {
    padding: 8px 12px;
    border-top: 1px solid var(--border);
  }
</style>
