<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import { shownText, type Table } from '../../../../core/analysis/compare/table.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { commands } from '../../../state/commands.svelte.ts';
  import { tableCommand } from './exports.ts';

  interface Props {
    table: Table;
    /** What is saved, where a file needs other columns than a reader does. */
    file?: Table;
    /** Makes the heading of each row, from its index and its text. */
    heading?: Snippet<[number, string]>;
  }

  let { table, file, heading }: Props = $props();
  const save = $derived(tableCommand(table.title, () => file ?? table));
  commands.use(() => [save]);
</script>

<div class="card">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroll" role="group" aria-label={table.title} tabindex="0">
    <table aria-label={table.title}>
      <thead>
        <tr class="quiet">
          {#each table.columns as column, index (index)}<th scope="col">{column}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each table.rows as [first, ...cells], row (row)}
          <tr>
            <th scope="row">
              {#if heading}{@render heading(row, shownText(first))}{:else}{shownText(first)}{/if}
              {#if table.help?.[row]}<p class="quiet">{table.help[row]}</p>{/if}
            </th>
            {#each cells as cell, index (index)}<td>{shownText(cell)}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <span class="quiet"><CommandButton command={save} icon={Download} /></span>
</div>

<style>
  .card {
    display: flex;
    align-items: flex-start;
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .scroll {
    flex: 1;
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 4px 8px;
    font-weight: inherit;
    text-align: right;
  }
  td {
    white-space: nowrap;
  }
  thead th {
    min-width: 72px;
    font-weight: 550;
    vertical-align: bottom;
  }
  th:first-child {
    text-align: left;
  }
  tbody tr {
    border-top: 1px solid var(--grid);
  }
  p {
    min-width: 240px;
    font-size: 11px;
    line-height: 1.25;
  }
</style>
