import type { Item } from '../../../../core/project/item.ts';
import type { Command } from '../../../state/commands.svelte.ts';
import { project } from '../../../state/project.svelte.ts';
import { selection } from '../../../state/selection.svelte.ts';
import { debugging } from '../debugging.svelte.ts';

const VIEW = 'Batches';

/** A batch has no tracks, so it is never `selection.item`, which the other views need to be a recording. */
class Batching {
  #id = $state<number>();
  /** The one that was chosen, or else the newest. */
  readonly item = $derived(project.ofKind('batch').find(({ id }) => id === this.#id) ?? project.ofKind('batch').at(-1));

  get isShown(): boolean {
    return selection.workspace === 'debug' && debugging.view === VIEW;
  }

  choose({ id }: Item): void {
    this.#id = id;
  }

  show(item?: Item): void {
    if (item) this.choose(item);
    selection.enter('debug');
    debugging.view = VIEW;
  }

  /** For an item of another kind, which this view cannot show. */
  leave(): void {
    if (debugging.view === VIEW) debugging.view = debugging.views[0];
  }
}

export const batching = new Batching();

export const newBatchCommand: Command = {
  group: 'Debug',
  title: 'Run a batch over seeds and parameters',
  run: () => batching.show(),
};
