<script lang="ts">
  import { counted } from '../../../../core/facts.ts';
  import type { Settings } from '../../../../core/parameters.ts';
  import { type MarkedEvent, readEventTimes } from '../../../../core/scenario/learning/marked-events.ts';
  import { learningParameters } from '../../../../core/scenario/learning/parameters.ts';
  import { clamp } from '../../../../core/statistics.ts';
  import { timeSpanOf } from '../../../../core/trajectories/recording.ts';
  import Dialog from '../../../controls/Dialog.svelte';
  import Form from '../../../controls/Form.svelte';
  import Message from '../../../controls/Message.svelte';
  import NameField from '../../../controls/NameField.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { call } from '../../../state/api.ts';
  import type { Closable } from '../../../state/dialogs.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { loaded, loadedRecording } from '../../../state/loaded.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import type { EventDraft } from './event-draft.ts';
  import EventMarks from './EventMarks.svelte';
  import LearnPreview from './LearnPreview.svelte';

  let { close }: Closable = $props();

  let recording = $state((project.recordings.find(({ id }) => id === selection.item?.id) ?? project.recordings[0]).id);
  let name = $state<string>();
  let settings = $state.raw<Settings>({});
  let events = $state<EventDraft[]>([]);
  let moment = $state(-Infinity);

  const suggestedName = $derived(project.freeName('scenario', `${project.item(recording)?.name} flow`));
  const real = loadedRecording(() => project.item(recording));
  const span = $derived(timeSpanOf(real.value?.tracks ?? []));
  const time = $derived(clamp(moment, span.start, span.end));
  const preview = loaded(
    () => ({
      recording,
      settings,
      marked: events.filter(({ times }) => times.trim()).map(({ name, times }) => ({ name, times })),
    }),
    async ({ marked, ...lesson }, signal) =>
      jobs.finish(call('previewLearning', { ...lesson, events: marked.map(markedEvent) }), { signal }),
  );

  function markedEvent(draft: EventDraft): MarkedEvent {
    return { name: draft.name, times: readEventTimes(draft.times) };
  }

  async function create(): Promise<void> {
    const request = { recording, settings, events: events.map(markedEvent), name: name ?? suggestedName };
    await selection.showNew(await jobs.finish(call('learnScenario', request)), 'scenario');
    close();
  }
</script>

<Dialog title="Learn a scenario from a recording" width={940} {close}>
  <div class="columns">
    <Form action="Create scenario" run={create} disabled={Boolean(preview.error)}>
      <p class="quiet">
        Finds where people appear, turn, stop and leave, and how many go which way. The result is an ordinary scenario
        that you can edit, make busier and run for any length of time.
      </p>
      <SelectField
        label="Recording"
        bind:value={recording}
        options={project.recordings.map((item) => [item.id, item.name] as const)}
      />
      <NameField bind:typed={name} suggested={suggestedName} />
      <ParameterForm parameters={learningParameters} bind:settings />
      <EventMarks bind:events {time} />
      <Message tone="error" text={real.error ?? preview.error} />
    </Form>
    <div class="stack">
      <LearnPreview recording={real.value} scenario={preview.value} {time} />
      <label class="row">
        <span class="quiet">Time</span>
        <input
          type="range"
          min={span.start}
          max={span.end}
          step="0.1"
          bind:value={() => time, (next) => (moment = next)}
        />
        <span class="time">{time.toFixed(1)} s</span>
      </label>
      <p class="quiet" role="status">
        {#if preview.value}
          {counted(preview.value.routes.length, 'route')} learned from {counted(
            real.value?.tracks.length ?? 0,
            'person',
            'people',
          )}
          in {(span.end - span.start).toFixed(0)} s.
        {:else}{preview.loading ? 'Learning…' : 'Nothing learned.'}{/if}
      </p>
    </div>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 300px minmax(0, 1fr);
    align-items: start;
    gap: 16px;
  }
  .time {
    flex: none;
    min-width: 56px;
    text-align: right;
  }
</style>
