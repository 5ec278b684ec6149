import type { Size } from '../../calibration/lens.ts';
import type { SolvedCalibration } from '../../calibration/solve.ts';
import { type Bounds, emptyBounds, extendBounds } from '../../geometry/point.ts';
import { forEachPlace } from '../interpolation.ts';
import { type FrameSpan, type FrameTimes, type Kind, type Person, spanOf } from '../person.ts';

export interface Scene {
  size: Size;
  times: FrameTimes;
  solved?: SolvedCalibration;
}

/** A person in every frame from their first to their last, NaN where unseen. Index 0 is the frame `first`. */
export interface Path extends FrameSpan {
  person: Person;
  /** Metres from an origin near the scene with a calibration, otherwise pixels. */
  x: Float32Array;
  y: Float32Array;
  /** How long a metre is in the units of x and y. Without a calibration it is guessed from the box's height. */
  metre: Float32Array;
  /** For each block of frames that the path touches, where it is, with a metre's margin. */
  blocks: Bounds[];
}

/** Frames. Blocks are counted from the video's start, so that those of two people line up. */
export const BLOCK = 32;

/** Metres, roughly, of a box around each kind. */
const HEIGHTS: Partial<Record<Kind, number>> = { bus: 3, truck: 3 };
const USUAL_HEIGHT = 1.7;
/** Without a box or a calibration, a person is taken to fill this share of the picture's height. */
const USUAL_SHARE = 1 / 7;

export function pathOf(person: Person, { size, times, solved }: Scene): Path {
  const { first, last } = spanOf(person);
  const [x, y, metre] = [0, 1, 2].map(() => new Float32Array(last - first + 1).fill(NaN));
  const blocks = Array.from({ length: blockOf(last) - blockOf(first) + 1 }, emptyBounds);
  // Single precision would round map coordinates to half a metre.
  const origin = solved?.floorToGround({ x: size.width / 2, y: 0.75 * size.height }) ?? { x: 0, y: 0 };
  const height = HEIGHTS[person.kind] ?? USUAL_HEIGHT;
  forEachPlace(person, times, (place, frame) => {
    const point = solved ? solved.toGround(place) : place;
    if (!point) return;
    const i = frame - first;
    x[i] = point.x - origin.x;
    y[i] = point.y - origin.y;
    metre[i] = solved ? 1 : (place.box?.height ?? USUAL_SHARE * size.height) / height;
    const block = blocks[blockOf(frame) - blockOf(first)];
    extendBounds(block, x[i] - metre[i], y[i] - metre[i]);
    extendBounds(block, x[i] + metre[i], y[i] + metre[i]);
  });
  return { person, first, last, x, y, metre, blocks };
}

export function blockOf(frame: number): number {
  return Math.floor(frame / BLOCK);
}
