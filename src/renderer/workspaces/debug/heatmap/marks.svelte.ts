import { type Mark, markOn, type MarkPlace } from '../../../../core/analysis/marks.ts';
import { call } from '../../../state/api.ts';
import { edits } from '../../../state/edits.ts';
import { loaded } from '../../../state/loaded.svelte.ts';
import { project } from '../../../state/project.svelte.ts';
import { selection } from '../../../state/selection.svelte.ts';
import { debugging } from '../debugging.svelte.ts';
import { viewer } from './viewer.svelte.ts';

/** The marks on the judged item, in the direction that is shown. Make it while a component is being set up. */
export class Marks {
  /** The last answer stays while the next is on its way, so that nothing flickers. */
  #known = $state.raw<{ item: number; marks: Mark[] }>();
  readonly #reference = $derived(viewer.reverse ? debugging.reference?.id : undefined);
  readonly all: Mark[] = $derived(
    this.#known && this.#known.item === selection.item?.id
      ? this.#known.marks.filter(({ reference }) => reference === this.#reference)
      : [],
  );

  constructor() {
    // A mark leaves its item as it is, so any change of the project may be one: an undo, or another window's.
    const loading = loaded(
      () => selection.item && { item: selection.item.id, sequence: project.app?.sequence },
      async ({ item }) => ({ item, marks: await call('marks', { item }) }),
    );
    $effect(() => {
      if (loading.value) this.#known = loading.value;
    });
  }

  on(finding: MarkPlace): Mark | undefined {
    return markOn(this.all, finding);
  }

  /** Changes the finding's mark, or makes one. An undefined verdict removes it. */
  async change(finding: MarkPlace, change: Partial<Pick<Mark, 'verdict' | 'note'>>): Promise<void> {
    const [item, reference] = [selection.item?.id, this.#reference];
    if (item === undefined) return;
    await edits.inTurn(async () => {
      // Read afresh: leaving the note's field for a button makes two changes before the page hears of the first.
      const marks = (await call('marks', { item })).filter((mark) => mark.reference === reference);
      const before = markOn(marks, finding);
      const { id, start, end } = before ?? finding;
      const { verdict, note } = { ...before, ...change };
      await call('markFinding', { item, place: { id, start, end, reference }, verdict, note });
    });
  }
}
