import type { Item } from '../../../core/project/item.ts';
import { clock } from '../../state/clock.svelte.ts';
import { notices } from '../../state/notices.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';

export const placeInApp = (): string => `${project.path} ${selection.workspace} ${selection.item?.id}`;

/** Plays a run once it is made. Someone who has gone on to other work meanwhile is told, and left there. */
export async function playWhenMade(making: Promise<Item<'run'>>): Promise<void> {
  const startedAt = placeInApp();
  const run = await making;
  if (placeInApp() !== startedAt) return notices.show(`"${run.name}" is ready, under Runs.`);
  await selection.showNew(run, 'scenario');
  clock.cover(run.details);
  clock.seek(run.details.start);
  clock.play();
}
