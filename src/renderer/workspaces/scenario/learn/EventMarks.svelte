<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { decimal } from '../../../../core/formats/lines.ts';
  import type { EventDraft } from './event-draft.ts';

  /** `time` is the moment that the preview shows. */
  let { events = $bindable(), time }: { events: EventDraft[]; time: number } = $props();

  function mark(event: EventDraft): void {
    const { since, times } = event;
    event.since = since === undefined ? time : undefined;
    if (since === undefined || since === time) return;
    const span = `${decimal(Math.min(since, time), 1)}-${decimal(Math.max(since, time), 1)}`;
    event.times = times.trim() ? `${times}, ${span}` : span;
  }
</script>

<h3 class="caption">Events</h3>
{#each events as event, index (event)}
  <div class="event" role="group" aria-label="Event {index + 1}">
    <input
      aria-label="Name of the event"
      required
      maxlength="200"
      value={event.name}
      onchange={({ currentTarget }) => (event.name = currentTarget.value)}
    />
    <button
      type="button"
      aria-pressed={event.since !== undefined}
      title="Takes the time of the slider under the preview"
      onclick={() => mark(event)}
    >
      {event.since === undefined ? 'Starts' : 'Ends'} at {time.toFixed(1)} s
    </button>
    <button type="button" class="flat" aria-label="Remove the event" onclick={() => events.splice(index, 1)}>
      <X size={14} />
    </button>
    <input
      class="times"
      aria-label="Times of the event"
      placeholder={event.since === undefined
        ? 'seconds, as in 12-30, 95-110'
        : `from ${event.since.toFixed(1)} s; now mark its end`}
      required
      value={event.times}
      onchange={({ currentTarget }) => (event.times = currentTarget.value)}
    />
  </div>
{:else}
  <p class="quiet">If something changes where people go, such as a tram at its stop, mark when it happens.</p>
{/each}
<button type="button" onclick={() => events.push({ name: `Event ${events.length + 1}`, times: '' })}>
  <Plus size={14} /> Add an event
</button>

<style>
  .event {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 124px auto;
    gap: 4px;
  }
  .times {
    grid-column: 1 / -1;
  }
</style>
