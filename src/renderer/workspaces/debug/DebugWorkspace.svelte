<script lang="ts">
  import WholeOnly from '../../playback/WholeOnly.svelte';
  import { selection } from '../../state/selection.svelte.ts';
  import { debugging } from './debugging.svelte.ts';
  import { DEBUG_VIEWS } from './views.ts';
  import ViewSwitch from './ViewSwitch.svelte';

  // The switch gets the labels from here, since the views import it and it cannot import them in turn.
  debugging.views = Object.keys(DEBUG_VIEWS);
  const View = $derived(DEBUG_VIEWS[debugging.view]);
  // Batches show no tracks.
  const judged = $derived(debugging.view === 'Batches' ? undefined : selection.item);
</script>

<WholeOnly item={judged}>
  <View />
  {#snippet tools()}<ViewSwitch />{/snippet}
</WholeOnly>
