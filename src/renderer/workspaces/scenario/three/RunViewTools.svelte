<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import CarFront from '@lucide/svelte/icons/car-front';
  import Clapperboard from '@lucide/svelte/icons/clapperboard';
  import Eye from '@lucide/svelte/icons/eye';
  import MapIcon from '@lucide/svelte/icons/map';
  import Video from '@lucide/svelte/icons/video';
  import type { Staging } from '../../../../core/figures/staging.ts';
  import { vehicleOf } from '../../../../core/figures/vehicles.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import { kindOf, KINDS } from '../../../../core/trajectories/kinds.ts';
  import { positionAt, startOf, type Track } from '../../../../core/trajectories/recording.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands, isEnabled } from '../../../state/commands.svelte.ts';
  import { dialogs } from '../../../state/dialogs.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import ExportRunDialog from './ExportRunDialog.svelte';
  import { runView, type RunViewName } from './run-view.svelte.ts';

  let { run, staging }: { run: Item<'run'>; staging: Staging | undefined } = $props();

  const group = 'Run';
  const showing = (
    name: RunViewName,
    title: string,
    key: string,
    enabled?: () => boolean,
  ): { name: RunViewName; command: Command } => ({
    name,
    command: { group, title, keys: [key], enabled, run: () => (runView.name = name) },
  });
  const views = [
    { text: 'Plan', icon: MapIcon, ...showing('plan', 'Show the plan', 'Shift+P') },
    { text: '3D', icon: Box, ...showing('space', 'Show in 3D', 'Shift+D') },
    {
      text: 'Video',
      icon: Video,
      ...showing('video', 'Show over the video', 'Shift+V', () => runView.videos.length > 0),
    },
  ];
  const eyes: Command = {
    group,
    title: "Look through the selected agent's eyes",
    keys: ['e'],
    run: () =>
      toggleEyes(
        runView.name === 'space' && runView.throughEyes,
        staging?.troupes.flatMap(({ tracks }) => tracks) ?? [],
      ),
  };
  const vehicles = $derived(staging?.troupes.flatMap(({ tracks }) => tracks.filter(vehicleOf)) ?? []);
  const isDriving = $derived(runView.throughEyes && vehicles.some(({ id }) => id === selection.person));
  const driving: Command = {
    group,
    title: "Take a driver's view",
    keys: ['Shift+E'],
    enabled: () => vehicles.length > 0,
    run: () => toggleEyes(runView.name === 'space' && isDriving, seats()),
  };
  const exporting: Command = {
    group,
    title: 'Export video or animation…',
    enabled: () => Boolean(staging),
    run: () => staging && dialogs.open(ExportRunDialog, { run, staging }),
  };
  commands.use(() => [...views.map(({ command }) => command), eyes, driving, exporting]);

  /** A car, unless there is none or another vehicle is selected. */
  function seats(): Track[] {
    const cars = vehicles.filter((track) => KINDS[kindOf(track)].movesLike === 'car' || track.id === selection.person);
    return cars.length > 0 ? cars : vehicles;
  }

  /** With none of them selected, it takes the latest to have come, who has most of their way before them. */
  function toggleEyes(isOn: boolean, among: Track[]): void {
    runView.throughEyes = !isOn;
    runView.name = 'space';
    if (!runView.throughEyes) return;
    const tracks = among.toSorted((a, b) => startOf(a) - startOf(b));
    const person =
      tracks.find(({ id }) => id === selection.person) ??
      tracks.findLast((track) => positionAt(track, clock.time)) ??
      tracks.find((track) => startOf(track) > clock.time);
    selection.person = person?.id;
    if (person && !positionAt(person, clock.time)) clock.seek(startOf(person));
  }
</script>

{#each views.filter(({ command }) => isEnabled(command)) as { name, command, icon, text } (name)}
  <CommandButton {command} {icon} {text} pressed={runView.name === name} />
{/each}
<CommandButton command={exporting} icon={Clapperboard} text="Export…" />
<hr />
{#if runView.name === 'space'}
  <CommandButton command={eyes} icon={Eye} text="Agent's eyes" pressed={runView.throughEyes && !isDriving} />
  {#if isEnabled(driving)}<CommandButton
      command={driving}
      icon={CarFront}
      text="Driver's view"
      pressed={isDriving}
    />{/if}
{:else if runView.name === 'video'}
  <select
    aria-label="Video to draw on"
    bind:value={() => runView.videoOf(run)?.id, (id) => id !== undefined && runView.setVideo(run, id)}
  >
    {#each runView.videos as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
{/if}

<style>
  select {
    width: auto;
    max-width: 160px;
  }
</style>
