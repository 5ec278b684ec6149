<script lang="ts">
  import Empty from '../../../controls/Empty.svelte';
</script>

<Empty
  title="Its recordings are gone"
  text="The graph holds its own examples, and can still be used in a simulation."
/>
