import { project } from '../../state/project.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import { debugging } from './debugging.svelte.ts';

/** What the views that compare set beside the reference: the selected item, and those that the user ticks. */
class Compared {
  /** By the project's path. */
  #added = $state<Record<string, number[] | undefined>>({});
  readonly offered = $derived(
    project.recordings.filter(({ id }) => id !== selection.item?.id && id !== debugging.reference?.id),
  );
  readonly others = $derived([
    ...(selection.item && selection.item.id !== debugging.reference?.id ? [selection.item] : []),
    ...this.offered.filter(({ id }) => this.#added[project.path ?? '']?.includes(id)),
  ]);
  /** The reference comes first. */
  readonly all = $derived(debugging.reference ? [debugging.reference, ...this.others] : []);

  replace(ids: number[]): void {
    this.#added[project.path ?? ''] = ids;
  }

  add(id: number, isAdded: boolean): void {
    const rest = this.#added[project.path ?? '']?.filter((other) => other !== id) ?? [];
    this.#added[project.path ?? ''] = isAdded ? [...rest, id] : rest;
  }
}

export const compared = new Compared();
