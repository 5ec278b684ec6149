import type { Component } from 'svelte';
import TagsPanel from './panels/TagsPanel.svelte';
import type { Tagging } from './tagging.svelte.ts';

/** The inspector's tabs. All stay alive while another is open, so that their keys and their marks go on working. */
export const TAG_PANELS: { label: string; component: Component<{ tagging: Tagging }> }[] = [
  { label: 'Tags', component: TagsPanel },
];
