<script lang="ts">
  import Field from '../../../../controls/Field.svelte';

  let { value = $bindable() }: { value: string } = $props();
</script>

<Field label="Colour">
  <input type="color" {value} onchange={({ currentTarget }) => (value = currentTarget.value)} />
</Field>
