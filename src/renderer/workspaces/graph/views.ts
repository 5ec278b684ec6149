import type { Component, Snippet } from 'svelte';
import type { ViewName } from './exploring.svelte.ts';
import MatricesView from './matrices/MatricesView.svelte';
import MomentsView from './moments/MomentsView.svelte';
import NodesView from './nodes/NodesView.svelte';
import type { Scene } from './scene.svelte.ts';
import SearchView from './search/SearchView.svelte';

/** Each is a whole `WorkspaceLayout` whose tools begin with `switcher`. */
export const GRAPH_VIEWS: Record<ViewName, Component<{ scene: Scene; switcher: Snippet }>> = {
  Moments: MomentsView,
  Matrices: MatricesView,
  Nodes: NodesView,
  Search: SearchView,
};
