<script lang="ts">
  /** `dense` is for many entries in little room: they are set smaller, and take a second line before they are cut. */
  let { entries, dense }: { entries: { label: string; colour: string; hollow?: boolean }[]; dense?: boolean } =
    $props();
</script>

<ul class="row quiet" class:dense aria-label="Legend">
  {#each entries as { label, colour, hollow }, index (index)}
    <li class="row" title={label}>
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
  .dense {
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 0 9px;
    max-height: 28px;
    overflow: hidden;
    font-size: 11px;
    line-height: 14px;
  }
  .dense li {
    gap: 4px;
  }
  .dot {
    flex: none;
    width: 10px;
    height: 10px;
    border: 1.5px solid;
    border-radius: 50%;
  }
</style>
