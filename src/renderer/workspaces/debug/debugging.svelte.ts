import { hasTracks, type Item } from '../../../core/project/item.ts';
import { project } from '../../state/project.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';

/** What the views of the Debug workspace share. The item that they judge is `selection.item`. */
class Debugging {
  /** The labels of the views, and the one that is shown. */
  views = $state.raw<string[]>([]);
  view = $state('Heatmap');
  /** By the project's path and the id of what is judged. */
  #references = $state<Record<string, number | undefined>>({});
  readonly #key = $derived(`${project.path} ${selection.item?.id}`);

  /** What says what is normal: the user's choice, the recording replayed or learned, the graph's example, or the item. */
  get reference(): Item | undefined {
    const { item } = selection;
    const scenario = project.inputOf(item, 'scenario');
    const wishes = [
      project.item(this.#references[this.#key]),
      project.inputOf(scenario, 'replay'),
      project.inputOf(scenario, 'lesson'),
      project.inputOf(project.inputOf(item, 'graph'), 'example'),
    ];
    // A video may have lost its people or its calibration since.
    return wishes.find((wish) => wish && hasTracks(wish)) ?? item;
  }

  chooseReference(id: number | undefined): void {
    this.#references[this.#key] = id;
  }
}

export const debugging = new Debugging();
