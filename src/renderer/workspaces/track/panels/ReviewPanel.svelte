<script lang="ts">
  import { count } from '../../../../core/facts.ts';
  import {
    CHECKS,
    type SuspiciousPlace,
    suspiciousPlaces,
  } from '../../../../core/tracking/review/suspicious-places.ts';
  import Section from '../../../controls/Section.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { notices } from '../../../state/notices.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import type { Tracking } from '../tracking.svelte.ts';

  let { tracking }: { tracking: Tracking } = $props();

  /** Lines of the list that exist at once, round the current place. */
  const LISTED = 200;
  const places = $derived.by(() => {
    const { people, calibration, solved, size, times } = tracking.video;
    return suspiciousPlaces({ people, calibration: solved && calibration, size, times });
  });
  let visited = $state.raw<SuspiciousPlace>();
  const current = $derived(
    visited && visited.frame === clock.frame && visited.people[0] === selection.person ? places.indexOf(visited) : -1,
  );
  const firstListed = $derived(Math.max(0, current - LISTED / 2));

  function visit(place: SuspiciousPlace): void {
    visited = place;
    tracking.goTo(place.frame, place.people[0]);
    notices.show(place.message);
  }

  function step(by: 1 | -1): void {
    const fromClock =
      by > 0 ? places.find(({ frame }) => frame >= clock.frame) : places.findLast(({ frame }) => frame <= clock.frame);
    const wrapped = by > 0 ? places[0] : places[places.length - 1];
    visit((current >= 0 ? places[current + by] : fromClock) ?? wrapped);
  }

  const enabled = (): boolean => places.length > 0;
  const own: Command[] = [
    { group: 'Moving', title: 'Next suspicious place', keys: ['r'], enabled, run: () => step(1) },
    { group: 'Moving', title: 'Previous suspicious place', keys: ['Shift+R'], enabled, run: () => step(-1) },
  ];
  commands.use(() => own);

  /** Scrolls the list alone, and not the inspector round it. */
  function reveal(line: HTMLElement): void {
    line.parentElement?.scrollTo({ top: line.offsetTop - 2 * line.offsetHeight });
  }
</script>

{#if tracking.video.people.some(({ proposed }) => !proposed)}
  <Section title="Review">
    {#if places.length}
      <p class="quiet">{count(places.length)} to look at. <kbd>R</kbd> goes to the next.</p>
      <ol>
        {#each places.slice(firstListed, firstListed + LISTED) as place (place)}
          {@const isCurrent = place === places[current]}
          <li {@attach isCurrent && reveal}>
            <button class="line" aria-current={isCurrent} title={place.message} onclick={() => visit(place)}>
              <span class="grow clip">{CHECKS[place.kind].label}: {place.people.join(', ')}</span>
              <span class="quiet">frame {place.frame}</span>
            </button>
          </li>
        {/each}
      </ol>
    {:else}
      <p class="quiet">Nothing looks suspicious.</p>
    {/if}
  </Section>
{/if}

<style>
  ol {
    position: relative;
    max-height: 132px;
    margin: 0 -8px;
    overflow-y: auto;
  }
</style>
