<script lang="ts">
  import { type Road, TOP_SPEED } from '../../../../../core/scenario/format.ts';
  import Check from '../../../../controls/Check.svelte';
  import SelectField from '../../../../controls/SelectField.svelte';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Amount from '../fields/Amount.svelte';

  const SIDES = [
    ['right', 'The right'],
    ['left', 'The left'],
  ] as const;
  const KM_PER_HOUR = 3.6;

  let { editor, element: road }: { editor: Editor; element: Road } = $props();
</script>

<Amount
  label="Lanes"
  help="In the direction in which it was drawn"
  min={1}
  max={8}
  whole
  required
  bind:value={road.lanes}
/>
<Amount label="Lanes back" help="0 makes it one-way" min={0} max={8} whole required bind:value={road.lanesBack} />
<Amount label="Lane width" unit="m" min={1} max={10} required bind:value={road.laneWidth} />
<Amount
  label="Curve radius"
  help="Corners are rounded to this, as far as there is room"
  unit="m"
  min={1}
  max={10_000}
  required
  bind:value={road.curveRadius}
/>
<Amount
  label="Speed limit"
  unit="km/h"
  factor={KM_PER_HOUR}
  min={1}
  max={TOP_SPEED * KM_PER_HOUR}
  placeholder="none"
  bind:value={road.speedLimit}
/>
<SelectField label="Drive on" options={SIDES} bind:value={road.keep} />
<Check
  label="People cross anywhere"
  help="Otherwise they keep off it except at crosswalks"
  bind:checked={road.crossAnywhere}
/>
<button onclick={() => (road.points = road.points.toReversed())} disabled={editor.selection.length > 1}>
  Reverse its direction
</button>
