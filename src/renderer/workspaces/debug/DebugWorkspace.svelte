<script lang="ts">
  import { debugging } from './debugging.svelte.ts';
  import { DEBUG_VIEWS } from './views.ts';

  // The switch gets the labels from here, since the views import it and it cannot import them in turn.
  debugging.views = Object.keys(DEBUG_VIEWS);
  const View = $derived(DEBUG_VIEWS[debugging.view]);
</script>

<View />
