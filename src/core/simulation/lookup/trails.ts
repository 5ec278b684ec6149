import { magnitude } from '../../geometry/point.ts';
import { NONE, WALKING_SPEED } from '../../graph/graph.ts';
import { STANDING_SPEED } from '../../perception/heading.ts';
import { Finder, type Library } from './library.ts';

/** A trail is a person's last four steps, newest first, each in metres forward and left of their present heading. */
export const TRAIL_LENGTH = 8;
/** The most examples that a search of the interaction-free database gives, as in the paper. */
export const FREE_CHOICES = 10;
/** With fewer walking examples of an empty view, as in a crowded recording, all the examples stand in for them. */
const LEAST_FREE = 200;

/** As if they had always walked straight on, with steps of these metres. */
export function beginTrail(trails: Float32Array, offset: number, stride: number): void {
  for (let i = 0; i < TRAIL_LENGTH; i++) trails[offset + i] = i % 2 === 0 ? stride : 0;
}

/** Adds a step that took `seconds`, and turns the trail to the heading that it leaves the person with. */
export function extendTrail(
  trails: Float32Array,
  offset: number,
  forward: number,
  left: number,
  seconds: number,
): void {
  trails.copyWithin(offset + 2, offset, offset + TRAIL_LENGTH - 2);
  trails[offset] = forward;
  trails[offset + 1] = left;
  const stride = magnitude(forward, left);
  if (stride < STANDING_SPEED * seconds) return;
  const [cos, sin] = [forward / stride, left / stride];
  for (let i = offset; i < offset + TRAIL_LENGTH; i += 2) {
    const ahead = trails[i];
    trails[i] = ahead * cos + trails[i + 1] * sin;
    trails[i + 1] = trails[i + 1] * cos - ahead * sin;
  }
}

/** The paper's interaction-free database: it finds the examples whose person came along a like trail. */
export function freeDatabaseOf(library: Library): Finder {
  return library.remember('interaction-free', () => {
    const { next, speed, forward, left } = library.graph.examples;
    const { step } = library.graph.settings;
    const trails = new Float32Array(next.length * TRAIL_LENGTH);
    library.previous.forEach((before, first) => {
      if (before !== NONE) return;
      beginTrail(trails, first * TRAIL_LENGTH, speed[first] * step);
      for (let example = first; next[example] !== NONE; example = next[example]) {
        const offset = next[example] * TRAIL_LENGTH;
        trails.copyWithin(offset, example * TRAIL_LENGTH, (example + 1) * TRAIL_LENGTH);
        extendTrail(trails, offset, forward[example], left[example], step);
      }
    });
    const isEnough = library.free.filter((example) => speed[example] >= WALKING_SPEED).length >= LEAST_FREE;
    const members = isEnough ? library.free : next.map((_, example) => example);
    return new Finder(members, trails, TRAIL_LENGTH, [...Array(TRAIL_LENGTH).keys()]);
  });
}
