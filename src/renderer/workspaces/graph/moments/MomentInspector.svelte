<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import Video from '@lucide/svelte/icons/video';
  import type { Match } from '../../../../core/graph/explore/moments.ts';
  import { lookAt } from '../../../../core/perception/look.ts';
  import type { Look } from '../../../../core/perception/representation.ts';
  import { representationOf } from '../../../../core/perception/states.ts';
  import { visibility } from '../../../../core/perception/states/visibility.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import PersonFacts from '../../../stage/PersonFacts.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { exploring, showMoment } from '../exploring.svelte.ts';
  import Cards from '../parts/Cards.svelte';
  import MomentCard from '../parts/MomentCard.svelte';
  import PatternStrip from '../parts/PatternStrip.svelte';
  import ViewOnly from '../parts/ViewOnly.svelte';
  import type { Scene } from '../scene.svelte.ts';
  import Reconstruction from './Reconstruction.svelte';

  let { scene, matches }: { scene: Scene; matches: Match[] } = $props();
  const { source, recording, tracks, person, settings, place, allMoments } = $derived(scene);

  /** Newest first. Before someone came or after a gap, their first look stands in, as it does in the graph. */
  const patterns = $derived.by(() => {
    const seen: Float64Array[] = [];
    for (let age = 0, isUnbroken = true; recording && place && age < settings.patterns; age++) {
      const look: Look | undefined = isUnbroken
        ? lookAt(recording, person, place.time - age * settings.step, settings)
        : undefined;
      isUnbroken = Boolean(look);
      seen.push(...(look ? [look.pattern] : seen.slice(-1)));
    }
    return seen;
  });

  const group = 'Graph';
  const search: Command = {
    group,
    title: 'Search all recordings for moments like this',
    keys: ['s'],
    enabled: () => Boolean(place),
    run: () => place && exploring.searchLike(place),
  };
  const film: Command = {
    group,
    title: 'Show this moment in the video',
    enabled: () => source?.kind === 'video',
    run: () => source && showMoment(source, { person: selection.person, time: clock.time }, 'track'),
  };
  commands.use(() => [search, film]);
</script>

<PersonFacts track={tracks[person]} />
<Section title="Temporal pattern">
  {#if source?.kind === 'video'}<CommandButton command={film} icon={Video} text="Show in the video" look="plain" />{/if}
  {#if patterns.length === 0}
    <Message tone="error" text={allMoments.error}>
      <button class="flat" onclick={allMoments.retry}>Retry</button>
    </Message>
    {#if !allMoments.error}
      <p class="quiet">
        {allMoments.value ? 'They take no step now. Move the clock to a time at which they are seen.' : 'Working…'}
      </p>
    {/if}
  {:else if representationOf(settings) === visibility}
    <Reconstruction {patterns} {settings} />
  {:else}
    <PatternStrip label="As seen and stored, heading up. Only visibility needs a DCT." {patterns} {settings} />
  {/if}
</Section>
{#if place}
  <Section title="Most similar moments">
    <Cards label="Similar moments">
      {#each matches as match, index (index)}
        <MomentCard
          place={match}
          {settings}
          note="Distance {match.distance.toFixed(3)}"
          onclick={() => exploring.goTo(match)}
        />
      {:else}
        <p class="quiet">Nobody else is there.</p>
      {/each}
    </Cards>
    <p class="quiet">Heading up. The arrow is their next 2&nbsp;s, and ⇄ marks a mirror image.</p>
    <ViewOnly />
    <CommandButton command={search} icon={Search} text="Search all recordings" look="plain" />
  </Section>
{/if}
