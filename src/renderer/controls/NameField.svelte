<script lang="ts">
  import Field from './Field.svelte';

  /** `typed` stays undefined until the user types, so that the suggestion can follow the rest of the form. */
  let { typed = $bindable(), suggested }: { typed: string | undefined; suggested: string } = $props();
</script>

<Field label="Name">
  <input required maxlength="200" bind:value={() => typed ?? suggested, (text) => (typed = text)} />
</Field>
