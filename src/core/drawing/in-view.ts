import { countUpTo } from '../statistics.ts';
import { locate, type Track } from '../trajectories/recording.ts';
import { screenX, screenY, type View } from './pen.ts';

/** A bit for each side of the view that a point lies more than `margin` screen pixels beyond. */
function sidesBeyond({ width, height }: View, x: number, y: number, margin: number): number {
  return (x < -margin ? 1 : x > width + margin ? 2 : 0) | (y < -margin ? 4 : y > height + margin ? 8 : 0);
}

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

  /** Vehicles are always kept, since they may be long. `trail` is in seconds. */
  find(view: View, tracks: readonly Track[], time: number, trail: number): this {
    if (this.track.length < tracks.length) {
      this.track = new Uint32Array(2 * tracks.length);
      [this.x, this.y] = [0, 1].map(() => new Float64Array(2 * tracks.length));
    }
    const place = this.#place;
    const margin = 4 + view.scale;
    this.present = this.count = 0;
    for (let index = 0; index < tracks.length; index++) {
      if (!locate(tracks[index], time, place)) continue;
      this.present++;
      const x = screenX(view, place.x);
      const y = screenY(view, place.y);
      const isWalker = (tracks[index].kind ?? 'walker') === 'walker';
      let sides = isWalker ? sidesBeyond(view, x, y, margin) : 0;
      // A trail is out of view if all of it lies beyond one side.
      if (sides !== 0 && trail > 0) {
        const { t, x: xs, y: ys } = tracks[index];
        for (let row = Math.max(0, countUpTo(t, time - trail) - 1); sides !== 0 && t[row] < time; row++)
          sides &= sidesBeyond(view, screenX(view, xs[row]), screenY(view, ys[row]), margin);
      }
      if (sides !== 0) continue;
      this.track[this.count] = index;
      this.x[this.count] = x;
      this.y[this.count++] = y;
    }
    return this;
  }
}
