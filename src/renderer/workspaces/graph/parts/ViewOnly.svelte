<script lang="ts">
  import Check from '../../../controls/Check.svelte';
  import { exploring } from '../exploring.svelte.ts';
</script>

<Check
  label="Compare surroundings only"
  help="Leaves out the person’s own speed and the bearing of their goal. A distance is then from 0 to 1."
  bind:checked={exploring.viewOnly}
/>
