import type { Settings } from '../../../../core/parameters.ts';
import { project } from '../../../state/project.svelte.ts';

/** What the classifier learns from, in Tag and in Debug alike. */
class Training {
  settings = $state.raw<Settings>({});
  /** By the project's path: the ids of the tagged recordings that the user has unticked. */
  #leftOut = $state<Record<string, number[] | undefined>>({});
  readonly tagged = $derived(project.recordings.filter(({ digests }) => digests?.tags !== undefined));
  readonly chosen = $derived(this.tagged.filter(({ id }) => !this.#leftOut[project.path ?? '']?.includes(id)));
  readonly request = $derived({ trainedOn: this.chosen.map(({ id }) => id), settings: this.settings });

  choose(id: number, isChosen: boolean): void {
    const others = this.#leftOut[project.path ?? '']?.filter((other) => other !== id) ?? [];
    this.#leftOut[project.path ?? ''] = isChosen ? others : [...others, id];
  }
}

export const training = new Training();
