<script lang="ts">
  import { type Feature, featureName } from '../../../../core/analysis/features.ts';
  import { valueText } from '../../../../core/analysis/findings.ts';
  import Message from '../../../controls/Message.svelte';
  import { call } from '../../../state/api.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { loaded } from '../../../state/loaded.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { debugging } from '../debugging.svelte.ts';
  import { viewer } from './viewer.svelte.ts';

  let { onuse }: { onuse: (features: Feature[]) => void } = $props();

  const suggesting = loaded(
    () => {
      const [{ item }, { method, settings }] = [selection, viewer];
      return item && { recording: item.id, reference: debugging.reference?.id, method, settings };
    },
    (request, signal) => jobs.finish(call('suggestMeasures', request), { signal }),
  );
  const suggestions = $derived(suggesting.value ?? []);
</script>

<section aria-label="Suggestions">
  <div class="row">
    <h3 class="caption grow">What best tells it from the reference</h3>
    <button type="button" disabled={!suggesting.value} onclick={() => onuse(suggestions.map(({ feature }) => feature))}>
      Use these
    </button>
  </div>
  <Message tone="error" text={suggesting.error} />
  {#if suggesting.loading}<p class="quiet">Comparing all measures…</p>{/if}
  {#if suggesting.value}
    <table>
      <thead class="quiet">
        <tr>
          <th>Measure</th>
          <th>Here</th>
          <th>Reference</th>
          <th title="How far apart the two distributions are, in the reference's spreads">Spreads apart</th>
        </tr>
      </thead>
      <tbody>
        {#each suggestions as { feature, mean, referenceMean, separation } (feature.measure)}
          <tr>
            <td>{featureName(feature)}</td>
            <td>{valueText(mean, feature)}</td>
            <td>{valueText(referenceMean, feature)}</td>
            <td>{separation.toFixed(2)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</section>

<style>
  section {
    flex: none;
    min-height: 160px;
    padding-top: 8px;
    border-top: 1px solid var(--border);
  }
  table {
    width: 100%;
    border-spacing: 0 2px;
  }
  th {
    font-weight: inherit;
    text-align: left;
  }
  tr > :not(:first-child) {
    padding-left: 8px;
    text-align: right;
    white-space: nowrap;
  }
</style>
