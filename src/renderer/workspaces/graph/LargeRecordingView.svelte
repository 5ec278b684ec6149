<script lang="ts">
  import type { Snippet } from 'svelte';
  import { paintCrowd, paintSelected } from '../../../core/drawing/crowd.ts';
  import { paintObstacles } from '../../../core/drawing/plan.ts';
  import { whyNotWhole } from '../../../core/playback/sizes.ts';
  import type { Item } from '../../../core/project/item.ts';
  import ItemSummary from '../../controls/ItemSummary.svelte';
  import Legend from '../../controls/Legend.svelte';
  import Pending from '../../controls/Pending.svelte';
  import Section from '../../controls/Section.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { outlineLanes } from '../../playback/outline-lanes.ts';
  import { Played } from '../../playback/played.svelte.ts';
  import WindowNotes from '../../playback/WindowNotes.svelte';
  import DisplayToggles from '../../stage/DisplayToggles.svelte';
  import PersonFacts from '../../stage/PersonFacts.svelte';
  import { pickPerson } from '../../stage/pick-person.ts';
  import Stage from '../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../stage/tool.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import Timeline from '../../timeline/Timeline.svelte';
  import BuildForm from './BuildForm.svelte';

  /** Plays a recording that is too large to explore unasked. `load` is the button that asks. */
  let { item, load }: { item: Item; load: Snippet } = $props();

  const played = new Played(() => item);
  const { windows, value: ground, person } = $derived(played);
  const lanes = $derived(windows ? outlineLanes(windows.outline, () => theme.colours.person) : []);

  const moving: Painter = (pen, view) => {
    const [{ colours }, { tracks, time, trail }] = [theme, played];
    paintObstacles(pen, view, ground?.obstacles ?? [], colours.obstacle, time);
    paintCrowd(pen, view, tracks, time, { colour: colours.person, trail });
    if (person) paintSelected(pen, view, person, time, colours.highlight, colours.stage);
  };
  const tool: Tool = {
    hint: 'Space plays. Click a person to see their whole path. Drag to pan, wheel to zoom, F to fit.',
    click: (pointer) => pickPerson(played.tracks, pointer, false),
  };
</script>

<WorkspaceLayout>
  {#snippet tools()}
    <DisplayToggles offered={['trails']} />
    <span class="grow"></span>
    <Legend
      entries={[
        { label: item.name, colour: theme.colours.person },
        { label: 'Selected', colour: theme.colours.highlight, hollow: true },
      ]}
    />
  {/snippet}

  {#if ground && windows}
    <Stage scene={item.id} bounds={ground.bounds} {moving} {tool} />
    <WindowNotes {windows} />
  {:else}
    <Pending of={played} />
  {/if}

  {#snippet inspector()}
    <ItemSummary {item} />
    {#if person}<PersonFacts track={person} />{/if}
    <Section title="Moments and matrices">
      <p class="quiet">{whyNotWhole(item) ?? 'These need the whole recording at once, which can take a minute.'}</p>
      {@render load()}
    </Section>
    <Section title="Next step: build a graph">
      {#key item.id}<BuildForm from={[item.id]} />{/key}
    </Section>
  {/snippet}

  {#snippet timeline()}<Timeline {lanes} />{/snippet}
</WorkspaceLayout>
