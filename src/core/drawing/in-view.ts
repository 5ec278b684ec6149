import { locate, type Track } from '../trajectories/recording.ts';
import { screenX, screenY, type View } from './pen.ts';

/** m/s. A trail is taken to reach no further from a walker than a sprinter's would. */
const FASTEST_WALKER = 8;

/** Those who show in a view at one time. It is filled again for each frame, so that a frame allocates nothing. */
export class InView {
  /** Everyone who is there, in view or not. */
  present = 0;
  count = 0;
  /** For each in view: the index of their track, and their place on the screen. */
  track = new Uint32Array(0);
  x = new Float64Array(0);
  y = new Float64Array(0);
  readonly #place = { x: NaN, y: NaN };

  /** Those with a kind are always kept, since a vehicle may be long and fast. `trail` is in seconds. */
  find(view: View, tracks: readonly Track[], time: number, trail: number): this {
    if (this.track.length < tracks.length) {
      this.track = new Uint32Array(2 * tracks.length);
      [this.x, this.y] = [0, 1].map(() => new Float64Array(2 * tracks.length));
    }
    const place = this.#place;
    const margin = 4 + (1 + FASTEST_WALKER * trail) * view.scale;
    this.present = this.count = 0;
    for (let index = 0; index < tracks.length; index++) {
      if (!locate(tracks[index], time, place)) continue;
      this.present++;
      const x = screenX(view, place.x);
      const y = screenY(view, place.y);
      const isOut = x < -margin || y < -margin || x > view.width + margin || y > view.height + margin;
      if (isOut && (tracks[index].kind ?? 'walker') === 'walker') continue;
      this.track[this.count] = index;
      this.x[this.count] = x;
      this.y[this.count++] = y;
    }
    return this;
  }
}
