<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { clockText } from '../../core/facts.ts';
  import CommandButton from '../controls/CommandButton.svelte';
  import { clock, SPEEDS } from '../state/clock.svelte.ts';
  import { type Command, commands } from '../state/commands.svelte.ts';

  const group = 'Playback';
  const table = {
    play: { group, title: 'Play or pause', keys: ['Space'], run: () => (clock.playing ? clock.pause() : clock.play()) },
    back: { group, title: 'Back a frame', keys: ['ArrowLeft'], run: () => clock.step(-1) },
    forward: { group, title: 'Forward a frame', keys: ['ArrowRight'], run: () => clock.step(1) },
    backSecond: { group, title: 'Back a second', keys: ['Shift+ArrowLeft'], run: () => clock.seek(clock.time - 1) },
    forwardSecond: {
      group,
      title: 'Forward a second',
      keys: ['Shift+ArrowRight'],
      run: () => clock.seek(clock.time + 1),
    },
    start: { group, title: 'Go to the start', keys: ['Home'], run: () => clock.seek(clock.span.start) },
    end: { group, title: 'Go to the end', keys: ['End'], run: () => clock.seek(clock.span.end) },
    slower: { group, title: 'Play slower', keys: ['BracketLeft'], run: () => clock.changeSpeed(-1) },
    faster: { group, title: 'Play faster', keys: ['BracketRight'], run: () => clock.changeSpeed(1) },
  } satisfies Record<string, Command>;
  commands.use(() => Object.values(table));
</script>

<div class="row buttons">
  <CommandButton command={table.start} icon={SkipBack} />
  <CommandButton command={table.back} icon={StepBack} />
  <CommandButton command={table.play} icon={clock.playing ? Pause : Play} pressed={clock.playing} />
  <CommandButton command={table.forward} icon={StepForward} />
</div>
<span role="timer" aria-label="Time" class="time">{clockText(clock.time, 2)}</span>
<span class="quiet">/ {clockText(clock.span.end, 2)}</span>
{#if clock.frames}
  <label class="row frame quiet">
    Frame
    <input
      type="number"
      min="0"
      max={clock.frames.length - 1}
      value={clock.frame}
      onchange={({ currentTarget }) => clock.seekFrame(currentTarget.valueAsNumber || 0)}
    />
  </label>
{/if}
<select aria-label="Playback speed" bind:value={clock.speed}>
  {#each SPEEDS as speed (speed)}<option value={speed}>{speed}×</option>{/each}
</select>

<style>
  .buttons {
    flex: none;
    gap: 0;
  }
  .time {
    font-weight: 600;
  }
  .frame,
  select {
    flex: none;
    width: auto;
    margin-left: 8px;
  }
  .frame input {
    width: 72px;
    color: var(--text);
  }
</style>
