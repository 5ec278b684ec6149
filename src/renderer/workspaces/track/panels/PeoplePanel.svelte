<script lang="ts">
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import { count, type Fact } from '../../../../core/facts.ts';
  import {
    type Interpolation,
    INTERPOLATIONS,
    keyAt,
    type Kind,
    KINDS,
    type Person,
    spanOf,
  } from '../../../../core/tracking/person.ts';
  import { followParameters } from '../../../../core/vision/follow.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Facts from '../../../controls/Facts.svelte';
  import Message from '../../../controls/Message.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import {
    type Command,
    commands,
    commandTip,
    isEnabled,
    keysText,
    runCommand,
  } from '../../../state/commands.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import type { Assistant } from '../assistant.svelte.ts';
  import { personCommands, type PersonCommands } from '../person-commands.ts';
  import { habits, type Tracking } from '../tracking.svelte.ts';
  import FindPanel from './FindPanel.svelte';
  import ReviewPanel from './ReviewPanel.svelte';

  let { tracking, assistant, byHand }: { tracking: Tracking; assistant: Assistant; byHand: boolean } = $props();
  const person = $derived(tracking.person);

  const table = $derived(personCommands(tracking, assistant));
  const newPerson: Command = {
    group: 'Track',
    title: 'Start a new person',
    keys: ['n'],
    run: () => (selection.person = undefined),
  };
  commands.use(() => [newPerson, ...Object.values(table)]);

  const BUTTONS: [keyof PersonCommands, string][] = [
    ['backward', 'Follow back'],
    ['forward', 'Follow on'],
    ['hide', 'Hidden'],
    ['gone', 'Gone'],
    ['trimBefore', 'Trim before'],
    ['trimAfter', 'Trim after'],
    ['split', 'Split'],
    ['join', 'Join…'],
    ['swap', 'Swap…'],
    ['bridge', 'Bridge gap'],
    ['removeKey', 'Remove key'],
    ['remove', 'Delete'],
  ];

  function facts(of: Person): Fact[] {
    const { first, last } = spanOf(of);
    const key = keyAt(of, clock.frame);
    const unplaced =
      clock.frame < first || clock.frame > last ? 'not there' : tracking.placeOf(of) ? 'interpolated' : 'hidden';
    const placed =
      key?.by === 'user'
        ? `your keyframe${key.hiddenAfter ? ', then hidden' : ''}`
        : `tracked, ${Math.round(100 * (key?.confidence ?? 1))}% sure`;
    return [
      ['Frames', `${count(first)} to ${count(last)}`],
      ['In this frame', key ? placed : unplaced],
    ];
  }

  /** With nobody selected, it sets what new people get. */
  function change(what: string, values: { kind?: Kind; interpolation?: Interpolation }): void {
    if (person) tracking.save(`change the ${what} of person ${person.id}`, { ...person, ...values });
    else Object.assign(habits, values);
  }
</script>

<Section title={person ? `Person ${person.id}${person.proposed ? ', proposed' : ''}` : 'New person'}>
  {#if person && assistant.isFollowing(person)}
    <Message tone="info" text="Tracking…">
      <button class="flat" onclick={() => assistant.stop()}>Stop (Esc)</button>
    </Message>
  {:else if assistant.outcome && (!person || person.id === assistant.outcome.id)}
    <Message tone={assistant.outcome.tone} text={assistant.outcome.text} />
  {/if}
  {#if person?.proposed}
    <div class="buttons">
      <CommandButton command={table.accept} text="Accept (Y)" look="primary" />
      <CommandButton command={table.remove} text="Reject (Delete)" look="plain" />
    </div>
  {/if}
  {#if person}
    <Facts facts={facts(assistant.withProgress(person))} />
  {:else}
    <p class="quiet">
      {byHand
        ? `Click someone's ${tracking.video.marking}, go forward some frames, and click again.`
        : 'Click someone, or drag a box round them, and they are followed from this frame on.'}
    </p>
  {/if}
  <SelectField
    label="Kind"
    options={KINDS.map((kind) => [kind, kind] as const)}
    bind:value={() => (person ?? habits).kind, (kind) => change('kind', { kind })}
  />
  {#if byHand || person}
    <SelectField
      label="Between keys"
      options={INTERPOLATIONS.map((way) => [way, way] as const)}
      bind:value={() => (person ?? habits).interpolation, (interpolation) => change('interpolation', { interpolation })}
    />
  {/if}
  {#if byHand}
    <NumberField
      label="Auto-advance"
      help="Frames to go forward after each click; negative goes back"
      unit="frames"
      whole
      min={-1000}
      max={1000}
      bind:value={() => habits.advance, (frames) => (habits.advance = frames ?? 0)}
    />
  {:else if !person}
    <ParameterForm parameters={followParameters} bind:settings={habits.followSettings} />
  {/if}
  {#if person}
    <div class="buttons">
      {#each BUTTONS as [name, text] (name)}
        {@const command = table[name]}
        <button
          title={commandTip(command)}
          aria-label={command.title}
          disabled={!isEnabled(command)}
          onclick={() => runCommand(command)}
        >
          {text}<span class="quiet">
            {keysText(command).replace('Shift+', '⇧').replace('Backspace', '⌫').replace('Delete', 'Del')}
          </span>
        </button>
      {/each}
    </div>
    <CommandButton command={newPerson} icon={UserPlus} text="New person (N)" look="plain" />
  {/if}
</Section>
<ReviewPanel {tracking} />
<FindPanel {tracking} />

<style>
  .buttons {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px;
  }
  .buttons > button {
    justify-content: space-between;
    min-height: 24px;
  }
</style>
