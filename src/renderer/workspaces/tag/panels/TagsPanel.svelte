<script lang="ts">
  import type { Tagging } from '../tagging.svelte.ts';
  import BehaviourList from './BehaviourList.svelte';
  import SelectedTags from './SelectedTags.svelte';
  import TagSets from './TagSets.svelte';

  let { tagging }: { tagging: Tagging } = $props();
</script>

<BehaviourList {tagging} />
<SelectedTags {tagging} />
<TagSets {tagging} />
