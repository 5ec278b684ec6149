<script lang="ts">
  import { RULE_TEXTS } from '../../../../core/behaviour/classifier/rules.ts';
</script>

<p class="quiet">The first rule that holds names the behaviour. Confidence is how clearly it holds.</p>
<ol class="stack" aria-label="Rules">
  {#each RULE_TEXTS as [behaviour, rule] (behaviour)}<li><strong>{behaviour}:</strong> {rule}</li>{/each}
</ol>
