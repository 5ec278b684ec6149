<script lang="ts">
  import { featureName, featureText } from '../../../../core/analysis/features.ts';
  import { numberText, valueText } from '../../../../core/analysis/findings.ts';
  import type { Heatmap, ScoredSegment } from '../../../../core/analysis/outliers.ts';
  import { heatColour } from '../../../../core/drawing/heat.ts';
  import { clockText } from '../../../../core/facts.ts';
  import { type Bounds, emptyBounds, extendBounds } from '../../../../core/geometry/point.ts';
  import { nameAmong } from '../../../../core/trajectories/kinds.ts';
  import { positionAt, type Recording, type TimeSpan } from '../../../../core/trajectories/recording.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import SegmentReplay from './SegmentReplay.svelte';

  interface Props {
    heatmap: Heatmap;
    selected: ScoredSegment;
    judged: Recording;
    reference: Recording;
    referenceName: string;
  }

  let { heatmap, selected, judged, reference, referenceName }: Props = $props();
  const alike = $derived(heatmap.examples[selected.nearest]);
  const elapsed = $derived(Math.max(0, clock.time - selected.start));
  /** Metres around the longer path, to show who is near. */
  const MARGIN = 1.5;

  function boundsOfPart({ tracks }: Recording, { track, start, end }: TimeSpan & { track: number }): Bounds {
    const bounds = emptyBounds();
    for (let part = 0; part <= 40; part++) {
      const place = positionAt(tracks[track], start + ((end - start) * part) / 40);
      if (place) extendBounds(bounds, place.x, place.y);
    }
    return bounds;
  }

  /** Two squares of one size, so that the two play at one scale. */
  const { side, squares } = $derived.by(() => {
    const parts = [boundsOfPart(judged, selected), boundsOfPart(reference, alike)];
    const side = Math.ceil(Math.max(...parts.flatMap((b) => [b.maxX - b.minX, b.maxY - b.minY])) + MARGIN);
    const squares = parts.map((part): Bounds => {
      const [minX, minY] = [(part.minX + part.maxX - side) / 2, (part.minY + part.maxY - side) / 2];
      return { minX, minY, maxX: minX + side, maxY: minY + side };
    });
    return { side, squares };
  });
</script>

<div class="row">
  <SegmentReplay
    label={nameAmong(judged.tracks, selected.id)}
    detail="{side} m across"
    recording={judged}
    segment={selected}
    bounds={squares[0]}
    {elapsed}
    colour={heatColour(selected.score)}
  />
  <SegmentReplay
    label={nameAmong(reference.tracks, alike.id)}
    detail="{clockText(alike.start, 0)} of {referenceName}"
    recording={reference}
    segment={alike}
    bounds={squares[1]}
    {elapsed}
    colour={theme.colours.person}
  />
</div>
<details>
  <summary>All values</summary>
  <table>
    <thead class="quiet"><tr><th>Measure</th><th>This</th><th>Alike</th></tr></thead>
    <tbody>
      {#each heatmap.axes as axis, index (featureText(axis))}
        <tr
          class:blamed={index === selected.feature}
          title="Usual: {numberText(axis.usual[0])} to {valueText(axis.usual[1], axis)}"
        >
          <td>{featureName(axis)}</td>
          <td>{valueText(selected.values[index], axis)}</td>
          <td>{numberText(alike.values[index])}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</details>

<style>
  table {
    width: 100%;
    border-spacing: 0 3px;
    font-size: 11px;
    line-height: 1.2;
  }
  th {
    font-weight: inherit;
    text-align: left;
  }
  th + th,
  td + td {
    padding-left: 6px;
    text-align: right;
    white-space: nowrap;
  }
  .blamed {
    font-weight: 650;
  }
</style>
