<script lang="ts">
  let { label, checked = $bindable(), help }: { label: string; checked: boolean; help?: string } = $props();
</script>

<label class="row" title={help}><input type="checkbox" bind:checked /><span class="clip">{label}</span></label>
