import type { Correction } from '../../../core/behaviour/groups/grouping.ts';
import type { Item } from '../../../core/project/item.ts';
import type { OutputOf } from '../../../main/api/contract.ts';
import { call } from '../../state/api.ts';
import { edits } from '../../state/edits.ts';
import { type Loaded, loaded, versionOf } from '../../state/loaded.svelte.ts';
import { project } from '../../state/project.svelte.ts';

/** A recording's groups. The last answer stays in view while the next loads. Make it while a component is set up. */
export class GroupDocument {
  known = $state.raw<OutputOf<'groups'>>();
  readonly groups = $derived(this.known?.groups ?? []);
  readonly loading: Loaded<OutputOf<'groups'>>;
  readonly #item: () => Item;

  constructor(item: () => Item) {
    this.#item = item;
    // Undo can change the settings or the corrections and leave the groups, and so their digest, as they were.
    this.loading = loaded(
      () => ({ version: versionOf(item()), recording: item().id, redo: project.open?.redo }),
      ({ recording }) => call('groups', { recording }),
    );
    $effect(() => {
      if (this.loading.value) this.known = this.loading.value;
    });
  }

  /** Makes a change in its turn among the edits, and then shows the result. */
  async change<T>(send: (recording: number) => Promise<T>): Promise<T> {
    const { id } = this.#item();
    const result = await edits.inTurn(() => send(id));
    this.loading.retry();
    return result;
  }

  correct(correction: Correction, people: string[]): Promise<void> {
    return this.change((recording) => call('correctGroups', { recording, correction, people }));
  }
}
