<script lang="ts">
  let { entries }: { entries: { label: string; colour: string; hollow?: boolean }[] } = $props();
</script>

<ul class="row quiet" aria-label="Legend">
  {#each entries as { label, colour, hollow }, index (index)}
    <li class="row">
      <span class="dot" style:border-color={colour} style:background={hollow ? 'none' : colour}></span><span
        class="clip"
      >
        {label}
      </span>
    </li>
  {/each}
</ul>

<style>
  ul {
    gap: 12px;
  }
  .dot {
    flex: none;
    width: 10px;
    height: 10px;
    border: 1.5px solid;
    border-radius: 50%;
  }
</style>
