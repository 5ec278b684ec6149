import type { Component } from 'svelte';
import FiguresPanel from './panels/FiguresPanel.svelte';
import GroupsPanel from './panels/GroupsPanel.svelte';
import TagsPanel from './panels/TagsPanel.svelte';
import ClassifyPanel from './suggestions/ClassifyPanel.svelte';
import type { Tagging } from './tagging.svelte.ts';

/** The inspector's tabs. All stay alive while another is open, so that their keys and their marks go on working. */
export const TAG_PANELS: { label: string; component: Component<{ tagging: Tagging }> }[] = [
  { label: 'Tags', component: TagsPanel },
  { label: 'Groups', component: GroupsPanel },
  { label: 'Figures', component: FiguresPanel },
  { label: 'Classify', component: ClassifyPanel },
];
