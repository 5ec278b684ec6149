<script lang="ts">
  import { clockText, type Fact } from '../../core/facts.ts';
  import { distance } from '../../core/geometry/point.ts';
  import { nameOf } from '../../core/trajectories/kinds.ts';
  import { endOf, positionAt, startOf, type Track } from '../../core/trajectories/recording.ts';
  import { MEASURING_STEP } from '../../core/trajectories/summary.ts';
  import Facts from '../controls/Facts.svelte';
  import Section from '../controls/Section.svelte';
  import { clock } from '../state/clock.svelte.ts';

  let { track }: { track: Track } = $props();

  const facts = $derived.by((): Fact[] => {
    const now = positionAt(track, clock.time);
    const soon = positionAt(track, clock.time + MEASURING_STEP) ?? positionAt(track, clock.time - MEASURING_STEP);
    return [
      ['Seen', track.isPart ? '–' : `${clockText(startOf(track))} to ${clockText(endOf(track))}`],
      ['Position', now ? `${now.x.toFixed(2)}, ${now.y.toFixed(2)} m` : 'not there now'],
      ['Speed', now && soon ? `${(distance(now, soon) / MEASURING_STEP).toFixed(2)} m/s` : '–'],
    ];
  });
</script>

<Section title={nameOf(track)}>
  <Facts {facts} />
</Section>
