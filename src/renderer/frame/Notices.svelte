<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Message from '../controls/Message.svelte';
  import { notices } from '../state/notices.svelte.ts';
</script>

<div class="stack notices">
  {#each notices.list as { id, tone, text } (id)}
    <div class="notice">
      <Message {tone} {text}>
        <button class="flat" aria-label="Dismiss" onclick={() => notices.dismiss(id)}><X size={13} /></button>
      </Message>
    </div>
  {/each}
</div>

<style>
  .notices {
    position: fixed;
    bottom: 32px;
    left: 50%;
    max-width: 560px;
    translate: -50%;
  }
  .notice {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
  button {
    min-height: 18px;
  }
</style>
