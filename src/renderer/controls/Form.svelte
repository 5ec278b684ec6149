<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Submission } from '../state/submission.svelte.ts';
  import Message from './Message.svelte';

  interface Props {
    /** The text of the button. */
    action: string;
    run: () => unknown;
    disabled?: boolean;
    /** For a form that is not the next step of the workflow. */
    secondary?: boolean;
    children?: Snippet;
  }

  let { action, run, disabled, secondary, children }: Props = $props();
  const submission = new Submission();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void submission.run(run);
  }
</script>

<form class="stack" onsubmit={submit}>
  {@render children?.()}
  <Message tone="error" text={submission.error} />
  <button class:primary={!secondary} disabled={disabled || submission.busy}>
    {submission.busy ? 'Working…' : action}
  </button>
</form>

<style>
  /* The next step stays in sight, however long its form is. */
  .primary {
    position: sticky;
    bottom: 8px;
  }
  .primary:disabled {
    position: static;
  }
</style>
