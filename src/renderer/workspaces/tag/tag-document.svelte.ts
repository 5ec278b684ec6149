import { untrack } from 'svelte';
import type { Presence } from '../../../core/behaviour/presence.ts';
import { changedTags, type TagChange } from '../../../core/behaviour/tag-edits.ts';
import { NO_TAGS, setNamed, withTags } from '../../../core/behaviour/tag-sets.ts';
import { call } from '../../state/api.ts';
import { edits } from '../../state/edits.ts';
import { attempt } from '../../state/notices.svelte.ts';
import { project } from '../../state/project.svelte.ts';

/** A recording's sets of tags. An edit shows at once and is saved behind. Make it while a component is set up. */
export class TagDocument {
  all = $state.raw(NO_TAGS);
  readonly tags = $derived(setNamed(this.all).tags);
  readonly #recording: number;
  #unsaved = 0;
  #isReadWaiting = false;
  #isClosed = false;

  constructor(recording: number) {
    this.#recording = recording;
    $effect(() => {
      if (project.app) untrack(() => this.#catchUp());
    });
    $effect(() => () => (this.#isClosed = true));
  }

  commit(label: string, change: TagChange, presence: Presence): void {
    const set = this.all.current;
    this.all = withTags(this.all, set, (tags) => changedTags(tags, change, presence));
    this.#unsaved++;
    const save = (): Promise<void> => call('editTags', { recording: this.#recording, set, label, change });
    void attempt(() => edits.inTurn(save)).then(() => {
      this.#unsaved--;
      this.#catchUp();
    });
  }

  #catchUp(): void {
    if (this.#isReadWaiting) return;
    this.#isReadWaiting = true;
    const read = async (): Promise<void> => {
      this.#isReadWaiting = false;
      if (this.#isClosed) return;
      const all = await call('tagSets', { recording: this.#recording });
      if (this.#unsaved === 0 && JSON.stringify(all) !== JSON.stringify(this.all)) this.all = all;
    };
    // A recording that has just been deleted takes this document with it, and its failure is no news.
    void attempt(() =>
      edits.inTurn(read).catch(async (error) => {
        await project.refresh();
        if (project.item(this.#recording)) throw error;
      }),
    );
  }
}
