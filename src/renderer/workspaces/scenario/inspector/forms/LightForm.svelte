<script lang="ts">
  import { decimal } from '../../../../../core/formats/lines.ts';
  import type { Light } from '../../../../../core/scenario/format.ts';
  import { roadNetworkOf } from '../../../../../core/traffic/road-network.ts';
  import { cycleOf } from '../../../../../core/traffic/signals.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Amount from '../fields/Amount.svelte';

  let { editor, element: light }: { editor: Editor; element: Light } = $props();
  const signal = $derived(roadNetworkOf(editor.scenario).signals.get(light.id));
</script>

<Amount
  label="Green"
  help="At a junction, for each road in turn"
  unit="s"
  min={2}
  max={300}
  required
  bind:value={light.green}
/>
<Amount label="Amber" unit="s" min={1} max={10} required bind:value={light.amber} />
<Amount
  label="For walkers"
  help="All vehicles have red for this long, and people cross"
  unit="s"
  min={0}
  max={300}
  required
  bind:value={light.walk}
/>
<Amount
  label="First green at"
  help="Stagger it from light to light for a green wave"
  unit="s"
  required
  bind:value={light.offset}
/>
{#if signal}
  <p class="quiet">
    {signal.phases > 1 ? `${signal.phases} roads take turns. ` : ''}It repeats every {decimal(cycleOf(signal), 1)} s.
  </p>
{/if}
