<script lang="ts">
  import type { Behaviour, Suggestion } from '../../../../core/behaviour/tag.ts';
  import { clockText } from '../../../../core/facts.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Menu from '../../../controls/Menu.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { keysOf } from '../tag-commands.ts';
  import { percentSure, type Review } from './review.svelte.ts';

  interface Props {
    review: Review;
    suggestion: Suggestion;
    who: string;
    behaviours: Behaviour[];
  }

  let { review, suggestion, who, behaviours }: Props = $props();

  const group = 'Suggestions';
  const accept: Command = { group, title: 'Accept the suggestion', keys: ['y'], run: () => review.accept(suggestion) };
  const reject: Command = { group, title: 'Reject the suggestion', keys: ['x'], run: () => review.reject(suggestion) };
  const corrections = $derived(
    behaviours.map((behaviour): Command => ({
      group,
      title: `Correct to ${behaviour.name}`,
      keys: keysOf(behaviour),
      run: () => review.accept(suggestion, behaviour.name),
    })),
  );
  // These come after the workspace's own, so a behaviour's key corrects for as long as this is shown.
  commands.use(() => [accept, reject, ...corrections]);

  /** Again for each suggestion, since the keys work however the panel is scrolled. */
  function reveal(box: HTMLElement): void {
    if (suggestion) box.scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="stack verdict" role="group" aria-label="Under review" {@attach reveal}>
  <p aria-live="polite">
    <strong>{who}: {suggestion.behaviour}?</strong>
    <br />
    <span class="quiet">
      {clockText(suggestion.start)} to {clockText(suggestion.end)}, {percentSure(suggestion)}% sure
    </span>
  </p>
  <div class="row">
    <CommandButton command={accept} text="Accept" look="plain" />
    <CommandButton command={reject} text="Reject" look="plain" />
    <Menu label="Correct" entries={corrections}>Correct…</Menu>
  </div>
  <p class="quiet">
    <kbd>Y</kbd> accepts, <kbd>X</kbd> rejects, a behaviour's key corrects. <kbd>Space</kbd> plays it.
  </p>
</div>

<style>
  .verdict {
    gap: 6px;
    padding: 8px;
    border: 1px solid var(--accent);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
</style>
