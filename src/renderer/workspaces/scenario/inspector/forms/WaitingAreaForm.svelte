<script lang="ts">
  import type { WaitingArea } from '../../../../../core/scenario/format.ts';
  import RangeFields from '../fields/RangeFields.svelte';

  let { element: area }: { element: WaitingArea } = $props();
</script>

<RangeFields labels={['Shortest stay', 'Longest stay']} bind:value={area.duration} />
