import { type Comparing, type Moments, type Place, rowAt } from '../../../core/graph/explore/moments.ts';
import { graphParameters, type GraphSettings } from '../../../core/graph/parameters.ts';
import { resolveSettings } from '../../../core/parameters.ts';
import type { Item } from '../../../core/project/item.ts';
import { timeSpanOf } from '../../../core/trajectories/recording.ts';
import { call } from '../../state/api.ts';
import { clock } from '../../state/clock.svelte.ts';
import { jobs } from '../../state/jobs.svelte.ts';
import { loaded, loadedRecording, versionOf } from '../../state/loaded.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import { exploring } from './exploring.svelte.ts';

/** The graph or recording that is being explored, and the moment in it. Make it while a component is set up. */
export class Scene {
  readonly item = $derived(selection.item);
  readonly graph = $derived(this.item?.kind === 'graph' ? this.item : undefined);
  readonly sources: Item[] = $derived(
    this.graph?.inputs.flatMap(({ id }) => project.item(id) ?? []) ?? (this.item ? [this.item] : []),
  );
  readonly source = $derived(this.sources.find(({ id }) => id === exploring.sourceId) ?? this.sources.at(0));
  readonly settings: GraphSettings = $derived(
    resolveSettings(graphParameters, this.graph?.details.settings ?? { state: exploring.trialState }),
  );
  readonly comparing: Comparing = $derived({ settings: this.settings, viewOnly: exploring.viewOnly });
  readonly loading = loadedRecording(() => this.source);
  readonly recording = $derived(this.loading.value);
  readonly tracks = $derived(this.recording?.tracks ?? []);
  /** Indexes `tracks`; −1 for nobody. */
  readonly person = $derived(this.tracks.findIndex(({ id }) => id === selection.person));

  readonly #sourcesKey = $derived(this.sources.map(({ id }) => id).join());
  /** The states of a long recording take a while, so they are not worked out until they are first needed. */
  #neededFor = $state<string>();
  readonly allMoments = loaded(
    () =>
      this.#neededFor === this.#sourcesKey
        ? { sources: this.sources.map((item) => ({ ...versionOf(item), id: item.id })), settings: this.settings }
        : undefined,
    async ({ sources, settings }, signal) => {
      const all: { id: number; moments: Moments }[] = [];
      for (const { id } of sources)
        all.push({ id, moments: await jobs.finish(call('moments', { recording: id, settings }), { signal }) });
      return all;
    },
  );
  readonly moments = $derived(this.allMoments.value?.find(({ id }) => id === this.source?.id)?.moments);
  /** The selected person's present step, among `moments`. */
  readonly row = $derived(this.moments && rowAt(this.moments, this.person, clock.time, this.settings.step));
  readonly place: Place | undefined = $derived(
    this.source && this.moments && this.row !== undefined
      ? { recording: this.source.id, person: this.tracks[this.person].id, time: this.moments.time[this.row] }
      : undefined,
  );

  constructor() {
    $effect(() => this.recording && clock.cover(timeSpanOf(this.tracks)));
    $effect(() => {
      if (this.person >= 0 || exploring.view === 'Matrices') this.#neededFor = this.#sourcesKey;
    });
  }
}
