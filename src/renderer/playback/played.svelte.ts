import { untrack } from 'svelte';
import type { Obstacle } from '../../core/geometry/obstacle.ts';
import type { Bounds } from '../../core/geometry/point.ts';
import { tracksIn } from '../../core/playback/rows.ts';
import { isLarge } from '../../core/playback/sizes.ts';
import type { Item } from '../../core/project/item.ts';
import { boundsOf, endOf, type TimeSpan, timeSpanOf, type Track } from '../../core/trajectories/recording.ts';
import { display, trailSeconds } from '../stage/display.svelte.ts';
import { call } from '../state/api.ts';
import { clock } from '../state/clock.svelte.ts';
import { jobs } from '../state/jobs.svelte.ts';
import { type Loaded, loaded, loadedRecording } from '../state/loaded.svelte.ts';
import { selection } from '../state/selection.svelte.ts';
import { Windows } from './windows.svelte.ts';

/** What is known of a recording whatever the time. */
interface Ground {
  obstacles: Obstacle[];
  bounds: Bounds;
  span: TimeSpan;
}

/**
 * A recording as the stage plays it: a small one whole, and a large one a window of time at a time. It sets the clock's
 * span. Make it while a component is being set up.
 */
export class Played implements Loaded<Ground> {
  #item: () => Item | undefined = () => undefined;
  readonly #large = $derived.by(() => {
    const item = this.#item();
    return item && isLarge(item) ? item : undefined;
  });
  readonly #whole = loadedRecording(() => (this.#large ? undefined : this.#item()));
  readonly #outline = loaded(
    () => this.#large && { item: this.#large.id, created: this.#large.created },
    async ({ item }, signal) => new Windows(item, await call('recordingOutline', { item }, signal)),
  );
  /** Only for a large recording. */
  readonly windows = $derived(this.#outline.value);

  readonly value: Ground | undefined = $derived.by(() => {
    if (this.windows) return { ...this.windows.outline, span: this.windows.span };
    const whole = this.#whole.value;
    return whole && { obstacles: whole.obstacles, bounds: boundsOf(whole.tracks), span: timeSpanOf(whole.tracks) };
  });
  /** Of a large recording, only those of the window that is shown, and only their rows in it. */
  readonly tracks: Track[] = $derived(this.#whole.value?.tracks ?? this.windows?.tracks ?? []);
  /** The clock's, unless its window is still on the way. */
  readonly time = $derived(this.windows ? this.windows.time : clock.time);
  /** Seconds. */
  readonly trail = $derived(Math.min(trailSeconds(), this.windows?.longestTrail ?? Infinity));
  readonly showsPaths = $derived(display.paths && !this.#large);

  readonly #path = loaded(
    () => {
      const [{ windows }, { person }] = [this, selection];
      return windows && person !== undefined && windows.outline.ids.includes(person)
        ? { item: windows.item, person }
        : undefined;
    },
    (request, signal) => jobs.finish(call('recordingPerson', request), { signal }),
  );
  /** The selected person: with their whole path, once that has come. */
  readonly person: Track | undefined = $derived.by(() => {
    const [{ windows }, rows, { person }] = [this, this.#path.value, selection];
    if (person === undefined) return undefined;
    return windows && rows ? tracksIn(rows, windows.outline)[0] : this.tracks.find(({ id }) => id === person);
  });

  constructor(item: () => Item | undefined) {
    this.#item = item;
    $effect(() => this.value && clock.cover(this.value.span));
    $effect(() => {
      const { windows, trail } = this;
      return untrack(() => windows?.open(trail));
    });
    $effect(() => this.windows?.follow());
  }

  get error(): string | undefined {
    return this.#whole.error ?? this.#outline.error;
  }

  get loading(): boolean {
    return this.#whole.loading || this.#outline.loading;
  }

  readonly retry = (): void => (this.#large ? this.#outline : this.#whole).retry();

  /** Seconds: when someone is last seen. */
  lastSeen(id: string): number | undefined {
    if (this.windows) return this.windows.outline.ends[this.windows.outline.ids.indexOf(id)];
    const track = this.tracks.find((one) => one.id === id);
    return track && endOf(track);
  }
}
