<script lang="ts">
  /** The first cell of each row names it. */
  let { label, head, rows }: { label: string; head: string[]; rows: string[][] } = $props();
</script>

<table aria-label={label}>
  <thead>
    <tr>
      {#each head as text, column (column)}<th scope="col" class="quiet">{text}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as [name, ...cells], row (row)}
      <tr>
        <th scope="row">{name}</th>
        {#each cells as text, column (column)}<td>{text}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 2px 0 2px 6px;
    font-weight: inherit;
    text-align: right;
    white-space: nowrap;
  }
  th:first-child {
    padding-left: 0;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  tbody tr {
    border-top: 1px solid var(--border);
  }
</style>
