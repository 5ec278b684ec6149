<script lang="ts">
  import { RULE_TEXTS } from '../../../../core/behaviour/classifier/rules.ts';
  import Facts from '../../../controls/Facts.svelte';
</script>

<p class="quiet">The first rule that holds names the behaviour. Confidence is how clearly it holds.</p>
<Facts facts={RULE_TEXTS} />
