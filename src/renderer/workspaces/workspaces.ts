import type { Component } from 'svelte';
import type { WorkspaceName } from '../state/selection.svelte.ts';
import DebugWorkspace from './debug/DebugWorkspace.svelte';
import GraphWorkspace from './graph/GraphWorkspace.svelte';
import ScenarioWorkspace from './scenario/ScenarioWorkspace.svelte';
import TagWorkspace from './tag/TagWorkspace.svelte';
import TrackWorkspace from './track/TrackWorkspace.svelte';

export const WORKSPACES: Record<WorkspaceName, { label: string; component: Component }> = {
  track: { label: 'Track', component: TrackWorkspace },
  tag: { label: 'Tag', component: TagWorkspace },
  graph: { label: 'Graph', component: GraphWorkspace },
  scenario: { label: 'Scenario', component: ScenarioWorkspace },
  debug: { label: 'Debug', component: DebugWorkspace },
};
