import { peersOf } from '../../../../core/analysis/findings.ts';
import type { Heatmap, ScoredSegment } from '../../../../core/analysis/outliers.ts';
import type { Item } from '../../../../core/project/item.ts';
import type { Scenario } from '../../../../core/scenario/format.ts';
import { type Recording, SAME_TIME, type Track } from '../../../../core/trajectories/recording.ts';
import { call } from '../../../state/api.ts';
import { clock } from '../../../state/clock.svelte.ts';
import { jobs } from '../../../state/jobs.svelte.ts';
import { type Loaded, loaded, loadedRecording, loadedRunPlan, versionOf } from '../../../state/loaded.svelte.ts';
import { selection } from '../../../state/selection.svelte.ts';
import { debugging } from '../debugging.svelte.ts';
import { viewer } from './viewer.svelte.ts';

/** One run as the viewer's settings judge it. Make it while a component is being set up. */
export class Judgement {
  /** Whose paths are shown: the run's, or in reverse the reference's. */
  readonly shown: Loaded<Recording>;
  readonly plan: Loaded<Scenario | undefined>;
  readonly scoring: Loaded<Heatmap>;

  constructor(run: () => Item | undefined) {
    this.shown = loadedRecording(() => run() && (viewer.reverse ? debugging.reference : run()));
    this.plan = loadedRunPlan(() => (viewer.reverse ? debugging.reference : run()));
    this.scoring = loaded(
      () => {
        const [item, { reference }, { method, measures, reverse, settings }] = [run(), debugging, viewer];
        if (!item) return undefined;
        const request = { recording: item.id, reference: reference?.id, method, measures, reverse, settings };
        return { request, versions: [versionOf(item), versionOf(reference)] };
      },
      ({ request }, signal) => jobs.finish(call('scoreOutliers', request), { signal }),
    );
  }

  readonly tracks: Track[] = $derived.by(() => this.shown.value?.tracks ?? []);
  readonly heatmap: Heatmap | undefined = $derived.by(() => this.shown.value && this.scoring.value);
  readonly peers = $derived(this.heatmap ? peersOf(this.heatmap, viewer.reverse) : 'the reference');
  /** Those within the time window. */
  readonly segments: ScoredSegment[] = $derived.by(() => {
    const [{ window }, all] = [viewer, this.heatmap?.segments ?? []];
    return window ? all.filter(({ own }) => own.end > window.start && own.start < window.end) : all;
  });
  readonly byTrack = $derived(Map.groupBy(this.heatmap?.segments ?? [], ({ track }) => track));
  /** Index of the selected person's track, or -1. */
  readonly person = $derived(this.tracks.findIndex(({ id }) => id === selection.person));

  /** The selected person's segment at the clock. A loop keeps to the one in its middle. */
  readonly selected: ScoredSegment | undefined = $derived.by(() => {
    const { loop } = clock;
    if (!loop) return this.segmentAt(this.person, clock.time);
    return this.segmentAt(this.person, (loop.start + loop.end) / 2);
  });

  segmentAt(track: number, time: number): ScoredSegment | undefined {
    return this.byTrack.get(track)?.find(({ own }) => time >= own.start - SAME_TIME && time <= own.end + SAME_TIME);
  }
}
