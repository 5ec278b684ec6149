<script lang="ts">
  import { untrack } from 'svelte';
  import { distance } from '../../../core/geometry/point.ts';
  import { type Person, spanOf } from '../../../core/tracking/person.ts';
  import { join, swapFrom } from '../../../core/tracking/span-edits.ts';
  import Check from '../../controls/Check.svelte';
  import Dialog from '../../controls/Dialog.svelte';
  import Form from '../../controls/Form.svelte';
  import { clock } from '../../state/clock.svelte.ts';
  import type { Closable } from '../../state/dialogs.svelte.ts';
  import type { Tracking } from './tracking.svelte.ts';

  let { close, ...given }: { tracking: Tracking; person: Person; action: 'join' | 'swap' } & Closable = $props();
  const { tracking, person, action } = untrack(() => given);
  const { video } = tracking;
  const { frame } = clock;

  interface Candidate {
    other: Person;
    /** Lower is likelier. */
    rank: number;
    why: string;
  }

  function toSwap(other: Person): Candidate[] {
    const [own, theirs] = [tracking.placeOf(person), tracking.placeOf(other)];
    return own && theirs
      ? [{ other, rank: distance(own, theirs), why: `${Math.round(distance(own, theirs))} px away` }]
      : [];
  }

  function toJoin(other: Person): Candidate[] {
    const [earlier, later] = [person, other].sort((a, b) => spanOf(a).first - spanOf(b).first);
    const [end, start] = [earlier.keys[earlier.keys.length - 1], later.keys[0]];
    const seconds = video.times[start.frame] - video.times[end.frame];
    const { first, last } = spanOf(other);
    const why =
      seconds >= 0
        ? `${seconds.toFixed(1)} s and ${Math.round(distance(end, start))} px apart`
        : `frames ${first} to ${last}, at the same time`;
    // A second apart weighs as much as a twentieth of the picture; sharing time comes last.
    return [
      {
        other,
        why,
        rank: Math.abs(seconds) + (20 * distance(end, start)) / video.size.width + (seconds < 0 ? 1e6 : 0),
      },
    ];
  }

  const candidates = video.people
    .filter(({ id }) => id !== person.id)
    .flatMap(action === 'join' ? toJoin : toSwap)
    .sort((a, b) => a.rank - b.rank);
  let chosen = $state(0);
  let bridge = $state(false);

  function apply(): void {
    const { other } = candidates[chosen];
    const label = `${action} persons ${person.id} and ${other.id}`;
    const taken = { from: other.id, to: person.id, frame };
    video.commit(
      label,
      action === 'swap'
        ? {
            people: swapFrom(person, other, frame, video.times),
            handovers: [taken, { from: person.id, to: other.id, frame }],
          }
        : { people: [join(person, other, { bridge })], removed: [other.id], handovers: [{ ...taken, frame: 0 }] },
    );
    close();
  }

  function submitOnEnter(event: KeyboardEvent & { currentTarget: HTMLSelectElement }): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    event.currentTarget.form?.requestSubmit();
  }
</script>

<Dialog
  title={action === 'join' ? `Join person ${person.id} with` : `Swap person ${person.id} from frame ${frame} on`}
  {close}
>
  <Form action={action === 'join' ? 'Join' : 'Swap'} run={apply} disabled={candidates.length === 0}>
    {#if candidates.length}
      <p class="quiet">
        {action === 'join'
          ? `Both become person ${person.id}.`
          : "Each keeps their id and their past, and takes the other's path from here."} The likeliest comes first.
      </p>
      <select data-first aria-label="The other person" size="7" bind:value={chosen} onkeydown={submitOnEnter}>
        {#each candidates as { other, why }, index (other.id)}<option value={index}>
            Person {other.id}: {why}
          </option>{/each}
      </select>
      {#if action === 'join'}<Check label="Interpolate between the two, and leave no gap" bind:checked={bridge} />{/if}
    {:else}
      <p>
        A swap needs this person and another to be seen in the same frame. Go to the frame where their tracks cross
        over.
      </p>
    {/if}
  </Form>
</Dialog>

<style>
  option {
    padding: 3px 2px;
  }
</style>
