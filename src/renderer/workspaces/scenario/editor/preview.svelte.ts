import { type RunPartial, RunPreview } from '../../../../core/simulation/preview.ts';
import type { RunReport } from '../../../../core/simulation/simulate.ts';
import { type TimeSpan, timeSpanOf, type Track } from '../../../../core/trajectories/recording.ts';
import type { InputOf } from '../../../../main/api/contract.ts';
import { call } from '../../../state/api.ts';
import { clock } from '../../../state/clock.svelte.ts';
import { jobs } from '../../../state/jobs.svelte.ts';
import { type Loaded, loaded } from '../../../state/loaded.svelte.ts';

type Request = InputOf<'previewScenario'> & { revision: number };

/** Milliseconds. Putting the tracks together takes longer as they grow, and must leave time for drawing. */
const REFRESH = 250;

/** The crowd of the scenario as it is now. It starts again at every change, and plays while it is computed. */
export class Preview {
  tracks = $state.raw<Track[]>([]);
  /** What has been computed so far. */
  span = $state.raw<TimeSpan>();
  readonly outcome: Loaded<RunReport | undefined>;

  /** Make it while a component is set up. Without a request there is no preview. */
  constructor(request: () => Request | undefined) {
    this.outcome = loaded(request, (asked, signal) => this.#compute(asked, signal));
  }

  async #compute(request: Request, signal: AbortSignal): Promise<RunReport | undefined> {
    const starting = call('previewScenario', request);
    signal.addEventListener('abort', () => {
      this.tracks = [];
      this.span = undefined;
      // If the back end is gone, so is the preview.
      starting.then(({ job }) => call('stopPreview', { job })).catch(() => undefined);
    });
    const growing = new RunPreview();
    let refreshed = -Infinity;
    const onPartial = (partial: unknown): void => {
      if (signal.aborted) return;
      growing.add(partial as RunPartial);
      const hasEnough = this.span && this.span.end - clock.time > clock.speed;
      if (hasEnough && performance.now() - refreshed < REFRESH) return;
      refreshed = performance.now();
      this.#show(growing.tracks(), growing.until);
    };
    const whole = await jobs.finish(starting, { onPartial });
    if (whole && !signal.aborted) this.#show(whole.tracks, timeSpanOf(whole.tracks).end);
    else if (!signal.aborted) this.#show(growing.tracks(), growing.until);
    return whole?.report;
  }

  #show(tracks: Track[], end: number): void {
    if (tracks.length === 0) return;
    const isFirst = !this.span;
    const hasCaughtUp = !clock.playing && clock.time >= clock.span.end && end > clock.span.end;
    this.tracks = tracks;
    this.span = { start: timeSpanOf(tracks).start, end };
    clock.cover(this.span);
    if (isFirst) clock.seek(this.span.start);
    if (isFirst || hasCaughtUp) clock.play();
  }
}
