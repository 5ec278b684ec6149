<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { counted } from '../../../../core/facts.ts';
  import type { Problem } from '../../../../core/scenario/check.ts';

  import { MOST_MARKED } from '../editor/plan-painters.ts';

  let { problems, onchoose }: { problems: Problem[] | undefined; onchoose: (problem: Problem) => void } = $props();
</script>

<section aria-label="Problems">
  {#if problems?.length}
    <details open>
      <summary>{counted(problems.length, 'problem')}</summary>
      <ol>
        {#each problems.slice(0, MOST_MARKED) as problem, index (index)}
          <li>
            <button class="line {problem.severity}" onclick={() => onchoose(problem)}>
              <b>{index + 1}</b><span>{problem.sentence}</span>
            </button>
          </li>
        {/each}
      </ol>
    </details>
  {:else}
    <p class="row quiet">
      {#if problems}<CircleCheck size={14} />The checker finds no problems.{:else}Checking…{/if}
    </p>
  {/if}
</section>

<style>
  section {
    padding: 8px 12px 0;
  }
  ol {
    display: grid;
    gap: 4px;
    max-height: 17vh;
    margin-top: 4px;
    overflow-y: auto;
  }
  button {
    align-items: flex-start;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  b {
    flex: none;
  }
  button.warning {
    background: var(--warning-wash);
    color: var(--warning);
  }
  button.error {
    background: var(--danger-wash);
    color: var(--danger);
  }
</style>
