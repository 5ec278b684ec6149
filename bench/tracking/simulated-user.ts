import { distance } from '../../src/core/geometry/point.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import type { Background } from '../../src/core/vision/background.ts';
import { follow, followParameters } from '../../src/core/vision/follow.ts';
import { boxBetween, centreOf, type Placed } from '../../src/core/vision/sighting.ts';
import type { Box, Footage } from '../../src/core/tracking/picture.ts';

/** As a share of the true box's height. */
const TOLERANCE = 0.2;

export interface Click {
  frame: number;
  cause: 'first' | 'stopped' | 'off';
}

export function isOff(box: Box, truth: Box): boolean {
  return distance(centreOf(box), centreOf(truth)) > TOLERANCE * truth.height;
}

/** Boxes a person on their first frame, and again wherever the tracker has stopped or is off. `truth` has every frame. */
export async function clicksToFollow(footage: Footage, background: Background, truth: Placed[]): Promise<Click[]> {
  const settings = resolveSettings(followParameters);
  const until = truth[truth.length - 1].frame;
  const clicks: Click[] = [];
  let cause: Click['cause'] = 'first';
  for (let next = 0; next < truth.length;) {
    clicks.push({ frame: truth[next].frame, cause });
    cause = 'stopped';
    for await (const { box } of follow(footage, background, { ...truth[next], until }, settings)) {
      if (isOff(box, truth[next].box)) {
        cause = 'off';
        break;
      }
      next++;
    }
  }
  return clicks;
}

/** The keyframes of a user who knows the truth, and puts each as far on as straight lines stay within the tolerance. */
export function idealKeyframes(truth: Placed[]): number {
  const fits = (from: number, to: number): boolean =>
    truth
      .slice(from, to)
      .every(({ box }, i) => !isOff(boxBetween(truth[from].box, truth[to].box, i / (to - from)), box));
  let count = 1;
  for (let from = 0; from < truth.length - 1; count++) {
    let to = from + 1;
    while (to + 1 < truth.length && fits(from, to + 1)) to++;
    from = to;
  }
  return count;
}
