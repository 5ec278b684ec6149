import type { Component } from 'svelte';
import BatchesView from './batches/BatchesView.svelte';
import BehaviourView from './behaviour/BehaviourView.svelte';
import CompareView from './compare/CompareView.svelte';
import HeatmapView from './heatmap/HeatmapView.svelte';

/** The views of the Debug workspace by their labels. Each is a whole `WorkspaceLayout` with a `ViewSwitch` in its tools. */
export const DEBUG_VIEWS: Record<string, Component> = {
  Heatmap: HeatmapView,
  Compare: CompareView,
  Behaviour: BehaviourView,
  Batches: BatchesView,
};
