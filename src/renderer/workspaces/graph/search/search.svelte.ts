import { SvelteSet } from 'svelte/reactivity';
import type { Place } from '../../../../core/graph/explore/moments.ts';
import type { Found } from '../../../../core/graph/explore/search.ts';

/** A search, kept while the user looks at one of its results. */
export class Search {
  /** Without a behaviour, the search is for moments like `like`. */
  behaviour = $state<string>();
  like = $state.raw<Place>();
  count = $state(30);
  inRuns = $state(false);
  readonly unticked = new SvelteSet<string>();
  /** Alike moments take too long to find again. */
  last: { request: string; found: Found[] } | undefined;
}
