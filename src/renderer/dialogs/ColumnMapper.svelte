<script lang="ts">
  import { type Role, ROLES } from '../../core/formats/tables/column-names.ts';
  import type { Mapping } from '../../core/formats/tables/mapping.ts';
  import type { TableOutline } from '../../core/formats/tables/outline.ts';

  let { table, mapping, change }: { table: TableOutline; mapping: Mapping; change: (mapping: Mapping) => void } =
    $props();

  const LABELS: Record<Role, string> = {
    id: 'Id',
    t: 'Time',
    frame: 'Frame',
    x: 'x',
    y: 'y',
    kind: 'Kind',
    facing: 'Heading',
    length: 'Length',
    width: 'Width',
  };
  const RIVALS: Partial<Record<Role, Role>> = { t: 'frame', frame: 't' };

  const roleOf = (column: number): Role | undefined => ROLES.find((role) => mapping[role] === column);

  function assign(column: number, role: Role | undefined): void {
    const kept = Object.entries(mapping).filter(
      ([other, taken]) => taken !== column && other !== (role && RIVALS[role]),
    );
    change(Object.fromEntries(role ? [...kept, [role, column]] : kept));
  }
</script>

<div>
  <table aria-label="The first rows, with what each column holds">
    <thead>
      <tr>
        {#each table.names as name, column (column)}
          {@const title = name || `Column ${column + 1}`}
          <th scope="col" class:unused={!roleOf(column)}>
            <select
              aria-label="What {title} holds"
              onchange={({ currentTarget }) => assign(column, ROLES[currentTarget.selectedIndex - 1])}
            >
              <option selected={!roleOf(column)}>Not used</option>
              {#each ROLES as role (role)}<option selected={role === roleOf(column)}>{LABELS[role]}</option>{/each}
            </select>
            <span class="clip" {title}>{title}</span>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as cells, row (row)}
        <tr>
          {#each cells as cell, column (column)}
            <td class:unused={!roleOf(column)}><span class="clip">{cell}</span></td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-x: auto;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 1px 3px;
    border: 0;
    text-align: left;
  }
  select {
    width: 90px;
    margin-bottom: 4px;
  }
  span {
    display: block;
    width: 90px;
    padding-left: 6px;
  }
  .unused,
  .unused select {
    color: var(--quiet);
  }
</style>
