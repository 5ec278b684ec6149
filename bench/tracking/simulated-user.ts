import { distance } from '../../src/core/geometry/point.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import type { Background } from '../../src/core/vision/background.ts';
import { follow, followParameters } from '../../src/core/vision/follow.ts';
import { boxBetween, centreOf, type Placed } from '../../src/core/vision/sighting.ts';
import type { Box, Footage } from '../../src/core/tracking/picture.ts';

const TOLERANCE = 0.2;

export interface Click {
  frame: number;
  cause: 'first' | 'stopped' | 'off';
}

/** How far a box's centre is off, as a share of the true box's height. */
export function errorOf(box: Box, truth: Box): number {
  return distance(centreOf(box), centreOf(truth)) / truth.height;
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
      if (errorOf(box, truth[next].box) > TOLERANCE) {
        cause = 'off';
        break;
      }
      next++;
    }
  }
  return clicks;
}

/** The keyframes of a user who knows the truth: both ends, then always the frame where straight lines are most off. */
export function idealKeyframes(truth: Placed[]): number {
  const last = truth.length - 1;
  const errors = truth.map(({ box }, i) => errorOf(boxBetween(truth[0].box, truth[last].box, i / last), box));
  const worst = errors.indexOf(Math.max(...errors));
  if (last < 2 || errors[worst] <= TOLERANCE) return Math.min(2, truth.length);
  return idealKeyframes(truth.slice(0, worst + 1)) + idealKeyframes(truth.slice(worst)) - 1;
}
