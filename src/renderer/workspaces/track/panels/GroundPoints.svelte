<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { SolvedCalibration } from '../../../../core/calibration/solve.ts';
  import { distance } from '../../../../core/geometry/point.ts';
  import type { CalibrationDraft } from '../tools/calibration-draft.svelte.ts';

  let { draft, solved }: { draft: CalibrationDraft; solved?: SolvedCalibration } = $props();
  const marks = $derived(draft.entered.marks);

  function set(index: number, axis: 'x' | 'y', { value, valueAsNumber }: HTMLInputElement): void {
    draft.change({ marks: marks.with(index, { ...marks[index], [axis]: value === '' ? undefined : valueAsNumber }) });
  }

  /** A new point asks for its position at once, so that it is click, type, Tab, type, Enter. */
  function focusIfEmpty(input: HTMLInputElement): void {
    void tick().then(() => input.value === '' && input.focus());
  }
</script>

{#if marks.length}
  <table>
    <thead class="quiet">
      <tr>
        <th scope="col">No.</th><th scope="col">x (m)</th><th scope="col">y (m)</th><th scope="col">Error</th><td></td>
      </tr>
    </thead>
    <tbody>
      {#each marks as mark, index (index)}
        {@const error = solved?.points.find(({ pixel }) => distance(pixel, mark.pixel) === 0)?.error}
        <tr>
          <th scope="row">{index + 1}</th>
          {#each ['x', 'y'] as const as axis (axis)}
            <td>
              <input
                {@attach axis === 'x' && focusIfEmpty}
                type="number"
                step="any"
                aria-label="{axis} of point {index + 1}"
                aria-invalid={mark[axis] === undefined}
                value={mark[axis]}
                onchange={({ currentTarget }) => set(index, axis, currentTarget)}
              />
            </td>
          {/each}
          <td class="error" title={error && `${error.pixels.toFixed(1)} px`}>
            {error ? `${error.metres.toFixed(3)} m` : '–'}
          </td>
          <td>
            <button
              class="flat"
              aria-label="Remove point {index + 1}"
              onclick={() => draft.change({ marks: marks.toSpliced(index, 1) })}
            >
              <X size={13} />
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  table {
    border-spacing: 2px;
    margin: 0 -2px;
  }
  th {
    font-weight: normal;
    text-align: left;
  }
  td {
    padding: 0;
  }
  input {
    min-height: 22px;
    appearance: textfield;
  }
  input::-webkit-inner-spin-button {
    display: none;
  }
  button {
    min-height: 22px;
  }
  .error {
    padding-left: 4px;
    white-space: nowrap;
  }
</style>
