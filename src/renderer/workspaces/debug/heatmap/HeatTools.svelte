<script lang="ts">
  import Diff from '@lucide/svelte/icons/diff';
  import Flame from '@lucide/svelte/icons/flame';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import Spline from '@lucide/svelte/icons/spline';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import DisplayToggles from '../../../stage/DisplayToggles.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import ViewSwitch from '../ViewSwitch.svelte';
  import { viewer } from './viewer.svelte.ts';

  const group = 'Heatmap';
  const toggle = (layer: keyof typeof viewer.layers, title: string, key: string): Command => ({
    group,
    title,
    keys: [key],
    enabled: () => layer === 'details' || !viewer.showsDifference,
    run: () => (viewer.layers[layer] = !viewer.layers[layer]),
  });
  const table = {
    paths: toggle('paths', 'Show paths coloured by score', 'p'),
    floor: toggle('floor', 'Show a smooth map over the floor', 'm'),
    details: toggle('details', 'Show the most alike segment and the dyads', 'd'),
    difference: {
      group,
      title: 'Show the difference from the other run',
      enabled: () => Boolean(viewer.otherRun),
      run: () => (viewer.wantsDifference = !viewer.wantsDifference),
    },
  } satisfies Record<string, Command>;
  commands.use(() => Object.values(table));

  function chooseOtherRun(index: number): void {
    viewer.otherRunId = viewer.otherRuns[index - 1]?.id;
    // Two stages need the room.
    viewer.layers.details = !viewer.otherRun;
  }
</script>

<ViewSwitch />
<CommandButton command={table.paths} icon={Spline} text="Paths" pressed={viewer.layers.paths} />
<CommandButton command={table.floor} icon={Flame} text="Map" pressed={viewer.layers.floor} />
<DisplayToggles offered={['trails']} />
<span class="grow"></span>
<select
  aria-label="Other run"
  title="Puts another run beside this one, judged against the same reference, to see whether a fix worked"
  disabled={viewer.otherRuns.length === 0}
  onchange={({ currentTarget }) => chooseOtherRun(currentTarget.selectedIndex)}
>
  <option selected={!viewer.otherRun}>No other run</option>
  {#each viewer.otherRuns as { id, name } (id)}<option selected={id === viewer.otherRunId}>{name}</option>{/each}
</select>
{#if viewer.otherRun}
  <CommandButton command={table.difference} icon={Diff} text="Difference" pressed={viewer.showsDifference} />
{/if}
<CommandButton command={table.details} icon={PanelRight} pressed={viewer.layers.details} />

<style>
  select {
    width: 112px;
  }
</style>
